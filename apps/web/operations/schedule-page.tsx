import type { ReactElement } from 'react';
import type { ScheduleResponse } from '#contracts';
import { FromCheck } from '../check/from-check.tsx';
import { OperationForm } from './operation-form.tsx';
import { scheduleLayout } from './schedule-fields.ts';
import { ScheduleView } from './schedule-view.tsx';

export default function SchedulePage(): ReactElement {
  return (
    <FromCheck heading="When should it run?" lead="The cheapest timetable that keeps water in the tank.">
      {(linked) => (
        <OperationForm<ScheduleResponse>
          {...linked}
          kind="schedule"
          button="Find the schedule"
          layoutOf={scheduleLayout}
        >
          {(schedule, save, call) => (
            <ScheduleView schedule={schedule} timetable={{ ...call, path: `${call.path}&format=pdf` }}>
              {save}
            </ScheduleView>
          )}
        </OperationForm>
      )}
    </FromCheck>
  );
}
