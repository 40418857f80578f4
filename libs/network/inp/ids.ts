const MOST_BYTES = 31;
const UNSAFE = /[\s;"\p{Cc}\p{Cs}]|^\[/gu;

const bytesIn = (text: string): number => new TextEncoder().encode(text).length;

export function isSafeId(id: string): boolean {
  return id !== '' && id.search(UNSAFE) < 0 && (id.length <= MOST_BYTES / 4 || bytesIn(id) <= MOST_BYTES);
}

/** EPANET takes an id of 31 bytes with no space. This finds a near one for any other, and remembers the user's own. */
export class Ids {
  private readonly safe = new Map<string, string>();
  private readonly given = new Map<string, string>();
  private readonly taken: Set<string>;
  private count = 1;

  constructor(inUse: Iterable<string>) {
    this.taken = new Set(inUse);
  }

  /** One that nothing else has. */
  fresh(wanted: string): string {
    const letters = [...wanted.replace(UNSAFE, '_')].slice(0, MOST_BYTES);
    for (let suffix = ''; ; suffix = `~${++this.count}`) {
      while (bytesIn(letters.join('') + suffix) > MOST_BYTES) letters.pop();
      const id = letters.join('') + suffix;
      if (id === '' || this.taken.has(id)) continue;
      this.taken.add(id);
      return id;
    }
  }

  forEpanet(id: string): string {
    if (isSafeId(id)) return id;
    if (!this.safe.has(id)) {
      const safe = this.fresh(id);
      this.safe.set(id, safe);
      this.given.set(safe, id);
    }
    return this.safe.get(id) as string;
  }

  forUser(id: string): string {
    return this.given.get(id) ?? id;
  }

  /** A fresh id for a part of something that the user named. */
  partOf(id: string, part: string): string {
    const safe = this.fresh(`${id}${part}`);
    this.given.set(safe, `${this.forUser(id)}${part}`);
    return safe;
  }
}
