import { type Fault, LIMITS, refusal } from '#contracts';
import { quoted } from '#units';
import type { InpLine, Section } from './document.ts';

/** Collects what is wrong with a file, so that it is all said at once. */
export class Faults {
  private readonly found: (Fault & { readonly order: number })[] = [];

  /** `cause` goes on from the quoted token, as in `"x" is not a number.` */
  add({ place = '' }: Pick<InpLine, 'place'>, section: Section | string, token: string, cause: string): void {
    const line = /^line (\d+)$/.exec(place)?.[1];
    const path = line ? `${place}, [${section}]` : place;
    if (this.found.length <= 2 * LIMITS.listedFaults)
      this.found.push({ path, message: `${quoted(token)} ${cause}`, order: Number(line ?? 0) });
  }

  throwAny(): void {
    if (this.found.length > 0) throw refusal(this.found.sort((first, second) => first.order - second.order));
  }
}
