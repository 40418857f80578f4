import type { ReactElement } from 'react';
import { api } from '../api/client.ts';
import { FromCheck } from '../check/from-check.tsx';
import { usePreferences } from '../state/preferences.ts';
import { OperationForm } from './operation-form.tsx';
import { scheduleLayout } from './schedule-fields.ts';
import { ScheduleView } from './schedule-view.tsx';

export default function SchedulePage(): ReactElement {
  const { units } = usePreferences();
  return (
    <FromCheck heading="When should it run?" lead="The cheapest timetable that keeps water in the tank.">
      {(linked) => (
        <OperationForm
          {...linked}
          kind="schedule"
          button="Find the schedule"
          callOf={api.schedule}
          layoutOf={scheduleLayout}
        >
          {(schedule, save, body) => (
            <ScheduleView schedule={schedule} timetable={api.timetable(body, units)}>
              {save}
            </ScheduleView>
          )}
        </OperationForm>
      )}
    </FromCheck>
  );
}
