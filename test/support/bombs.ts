import { deflateRawSync, constants } from 'node:zlib';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { writeWorkbook } from '#formats';

const SHEET = 'xl/worksheets/sheet1.xml';
const small = () =>
  unzipSync(
    writeWorkbook([
      {
        name: 'Sites',
        rows: [
          ['name', 'population'],
          ['A', 1],
        ],
      },
    ]),
  );

/** A workbook whose sheet unpacks to so many megabytes of spaces, and whose directory declares `declared` bytes. */
export function inflatingWorkbook(megabytes, declared = megabytes * 2 ** 20) {
  const block = deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const stream = Buffer.concat([...Array(megabytes).fill(block), deflateRawSync('')]);
  // Stored as it is, and then relabelled as deflated.
  const zip = Buffer.from(zipSync({ ...small(), [SHEET]: stream }, { level: 0 }));
  const [local, central] = [
    zip.indexOf(`${SHEET}`, zip.indexOf(stream) - 100) - 30,
    zip.lastIndexOf(SHEET) - 46,
  ];
  for (const method of [local + 8, central + 10]) zip.writeUInt16LE(8, method);
  for (const size of [local + 22, central + 24]) zip.writeUInt32LE(declared, size);
  return zip;
}

/** A tiny workbook with one value in its farthest corner. */
export function sprawlingWorkbook() {
  const parts = small();
  const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
  return zipSync({ ...parts, [SHEET]: strToU8(strFromU8(parts[SHEET]).replace('</sheetData>', far)) });
}
