import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { malawianBoreholes } from './drawdown.ts';
import { epanetStations } from './epanet-stations.ts';
import { epanetWeek } from './epanet-week.ts';
import { jeppsonNetworks } from './jeppson-networks.ts';
import { publishedSizings, referenceNetworks } from './networks.ts';
import { ordinaryVillages } from './practice.ts';
import { frictionReferences, jeppsonChapter2 } from './reference-files.ts';
import { perpinansVillage, pvlibReferences, pvwattsYear, syntheticAgainstMeasured } from './solar.ts';
import { workedExamples } from './worked-examples.ts';

const folder = process.argv[2] && resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
if (folder && !existsSync(join(folder, 'friction.csv'))) {
  console.error(`${folder} is not a folder of references: it has no friction.csv.`);
  process.exit(2);
}

/** Each comparison is { name, ours, theirs, tolerance }. One with no tolerance is only shown. With a unit, the tolerance is in it. */
const groups = {
  ...(folder && {
    'Friction, fittings and water': frictionReferences(folder),
    'Jeppson, chapter 2': jeppsonChapter2(folder),
    ...(await jeppsonNetworks(folder)),
    ...(await referenceNetworks(folder)),
    'Least-cost sizes': await publishedSizings(folder),
    'Drawdown in Malawian boreholes': malawianBoreholes(folder),
    'Sun and sky against pvlib': pvlibReferences(folder),
    'A year in Denver against PVWatts': pvwattsYear(folder),
    'A year built from monthly means against the measured one': syntheticAgainstMeasured(folder),
  }),
  'Published worked examples': workedExamples(),
  "Perpiñán's village, with an SP 5A-12": perpinansVillage(),
  'Recommended practice in ordinary villages': ordinaryVillages(200),
  'Random stations against EPANET': await epanetStations(200),
  'A week on float switches against EPANET': epanetWeek(),
};

const differenceOf = ({ ours, theirs, unit }) => (unit ? ours - theirs : ours / theirs - 1);
const shownAs = ({ unit }, amount) => `${Number((unit ? amount : 100 * amount).toFixed(3))}${unit ?? '%'}`;
const isMiss = (row) => row.tolerance !== undefined && !(Math.abs(differenceOf(row)) <= row.tolerance);
const line = (name, ...cells) => `  ${name.padEnd(58)}${cells.map((cell) => cell.padStart(12)).join('')}`;
const figure = (value) => String(Number(value.toPrecision(5)));

let [passed, failed] = [0, 0];
for (const [title, rows] of Object.entries(groups)) {
  console.log(`\n${title}\n${line('', 'ours', 'theirs', 'difference', 'allowed')}`);
  const judged = rows.filter(({ tolerance }) => tolerance !== undefined);
  const worst = judged.toSorted(
    (first, second) => Math.abs(differenceOf(second)) - Math.abs(differenceOf(first)),
  );
  const shown = judged.length > 40 ? worst.filter((row, rank) => rank < 8 || isMiss(row)) : rows;
  for (const row of shown) {
    const allowed = row.tolerance === undefined ? 'not judged' : shownAs(row, row.tolerance);
    console.log(
      line(row.name, figure(row.ours), figure(row.theirs), shownAs(row, differenceOf(row)), allowed),
      isMiss(row) ? ' MISS' : '',
    );
  }
  if (shown.length < rows.length)
    console.log(`  and ${rows.length - shown.length} more, all nearer than these`);
  // A group with nothing to judge has lost its references.
  failed += judged.length === 0 ? 1 : judged.filter(isMiss).length;
  passed += judged.filter((row) => !isMiss(row)).length;
}

if (!folder)
  console.log(
    '\nNo folder of references was given, so friction.csv, Jeppson, the networks, pvlib and PVWatts were left out.',
  );
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
