export { writeBill as bill } from './bill-workbook.ts';
export { writeProposal as proposal } from './proposal.ts';
export { writeTimetable as timetable } from './timetable.ts';
