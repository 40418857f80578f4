import type { Back } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useRoute } from '../state/route.ts';

/** A design or a check that was opened from a batch's row names that batch in its address. */
export function useBackToBatch(): Back | undefined {
  const { job } = useRoute().params;
  const { linkTo } = usePreferences();
  return job ? { label: 'All sites', address: linkTo('programme', { job }) } : undefined;
}
