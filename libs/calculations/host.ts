import type { ReportSubject, ScheduleResponse } from '#contracts';

export interface NamedFile {
  readonly content: Uint8Array;
  /** Its media type. */
  readonly type: string;
  readonly fileName: string;
}

export interface ReportWriters {
  proposal(subject: ReportSubject): Promise<Uint8Array>;
  bill(subject: ReportSubject): Promise<Uint8Array> | Uint8Array;
  timetable(schedule: ScheduleResponse): Promise<Uint8Array>;
}

/** What differs between the programs that run the calculations. */
export interface Host {
  /** Under Node this is `libs/reports`, which reads its fonts from files. */
  loadReports(): Promise<ReportWriters>;
  /** Hears of a fault in one row of a batch, which then goes on. */
  onFault(error: unknown): void;
}
