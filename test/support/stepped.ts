import { edited, example } from './cases.ts';

/** The example submersible on the grid, with a main of 640 m in two unlike pipes. */
export const stepped = (changes = {}) =>
  edited(
    edited(example('check-submersible'), {
      'equipment.supply': { type: 'grid' },
      'equipment.mainSections': [
        { pipe: 'pe100-75-pn10', length: '240 m' },
        { pipe: 'pe100-50-pn10', length: '400 m' },
      ],
    }),
    changes,
  );
