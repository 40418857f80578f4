import type { Option } from '#presentation';
import { ALL_CHECK_FIELDS } from '../check/check-fields.ts';
import { DESIGN_FIELDS, nameOfOption, SEARCH_SECTION } from '../design/design-fields.ts';
import { PRACTICE_SECTION } from '../design/margin-fields.ts';
import { paramsOfRequest } from '../form/params-of-request.ts';
import { type Params, picked } from '../state/route.ts';

// A station's address is that of its check. One that came from a design also holds the search and the option's name,
// so that every step can lead back to the proposal.

const ORIGIN = [...[...SEARCH_SECTION.fields, ...PRACTICE_SECTION.fields].map(({ path }) => path), 'option'];

/** The same site, with this option's equipment. */
export function stationOfOption(option: Option, design: Params): Params {
  const { equipment, storage } = option.check;
  // Only a solar station's tank is a choice. Any other follows from the site, in a check too.
  const tank = option.result.solar && storage?.tank ? { tank: storage.tank, count: storage.count } : {};
  const { params } = paramsOfRequest(ALL_CHECK_FIELDS, { equipment, storage: tank });
  return { ...design, ...params, option: nameOfOption(option) };
}

/** What an address says of the design that its station came from. */
export function originIn(address: Params): Params {
  return address.option ? picked(address, ORIGIN) : {};
}

/** A step's address, without what was typed for that step alone. */
export function stationIn(address: Params): Params {
  const paths = ALL_CHECK_FIELDS.map(({ path }) => path);
  return { ...picked(address, paths), ...originIn(address) };
}

/** The design that a station is an option of. */
export function designOfStation(station: Params): Params | undefined {
  return station.option
    ? picked(
        station,
        DESIGN_FIELDS.map(({ path }) => path),
      )
    : undefined;
}
