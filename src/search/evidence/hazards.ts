import type { Machine } from '../../machine/machine.js';
import type { Hazard, HazardPlace } from '../../verdicts/hazard.js';
import type { ScheduleStep } from '../../verdicts/schedule.js';
import type { Incident, RacingAccess, Waiter } from '../incident.js';
import { type Shown, type Story, threadName } from './narrate.js';
import type { TraceEvent } from './tracer.js';

export type HazardIncident = Exclude<Incident, { readonly kind: 'assertion' }>;
type Of<Kind extends Incident['kind']> = Extract<Incident, { readonly kind: Kind }>;

export type Account = Hazard & { readonly story: Omit<Story, 'opening'>; readonly breaksExclusion?: boolean };

const PARTICIPLES = { read: 'read', write: 'written', free: 'freed' } as const;
/** Of the threads that wait at one line, a schedule shows so many. */
const WAITERS_AT_LINE = 2;

/** Puts an incident of the latest run, and the trace up to it, in the program's words. */
export class Accountant {
  constructor(
    private readonly machine: Machine,
    private readonly trace: readonly TraceEvent[],
  ) {}

  describe(incident: HazardIncident): Account {
    switch (incident.kind) {
      case 'data-race':
        return this.race(incident);
      case 'use-after-free':
        return this.useAfterFree(incident);
      case 'lock-misuse':
        return this.misuse(incident);
      case 'deadlock':
        return this.deadlock(incident);
    }
  }

  private race({ earlier, later, address }: Of<'data-race'>): Account {
    const accesses = [later, earlier];
    const events = accesses.map((access) => this.accessBy(access, address));
    const places = accesses.map(({ site, kind }, index) => {
      const { subject = 'memory', held = [] } = events[index] ?? {};
      const locks = held.length > 0 ? held.join(' and ') : 'no lock';
      return this.place(site, subject, `${PARTICIPLES[kind]} here, holding ${locks}`);
    });
    const other = threadName(this.machine, earlier.thread);
    const ending = [this.step(later.thread, later.site, `races with ${other}: nothing orders the two`)];
    // Whichever ran first, a report is about a write, and best about one that holds no lock.
    const weights = accesses.map(
      ({ kind }, index) => (events[index]?.held?.length ? 0 : 2) + (kind === 'write' ? 1 : 0),
    );
    const isFirst = weights[0] === weights[1] ? later.site <= earlier.site : weights[0] > weights[1];
    const [place, rival] = isFirst ? places : places.toReversed();
    const pinned = events.filter((event) => event !== undefined);
    return {
      kind: 'data-race',
      place,
      others: [rival],
      story: this.story([later.thread, earlier.thread], pinned, ending),
    };
  }

  private useAfterFree({ site, thread, freedAt, freedBy, address }: Of<'use-after-free'>): Account {
    const freeing = this.accessBy({ thread: freedBy, site: freedAt }, address);
    const { instruction } = this.machine.image.nodes[site];
    const spelt =
      'access' in instruction
        ? instruction.access.text
        : instruction.kind === 'call'
          ? instruction.pointeeTexts.find(Boolean)
          : '';
    const block = freeing?.subject ?? 'the block';
    const subject = spelt || block;
    const callee = this.machine.image.calleeAt(site);
    const isFree = callee !== undefined && this.machine.image.program.symbols[callee].name === 'free';
    const ending = [
      this.step(thread, site, isFree ? `frees ${subject} again` : `uses ${subject}, which has been freed`),
    ];
    return {
      kind: 'use-after-free',
      place: this.place(site, subject, isFree ? 'freed again here' : 'used here after it was freed'),
      others: [this.place(freedAt, block, 'freed here')],
      story: this.story([thread, freedBy], freeing ? [freeing] : [], ending),
    };
  }

  private misuse({ site, thread, subject, problem, takenAt, breaksExclusion }: Of<'lock-misuse'>): Account {
    const taking = this.trace.findLast(
      (event) =>
        event.kind === 'synchronisation' &&
        event.site === (takenAt ?? site) &&
        event.action.startsWith('locks') &&
        (takenAt !== undefined || event.thread === thread),
    );
    const lockedAt = taking?.kind === 'synchronisation' ? taking.shownAt : takenAt;
    const action = problem.replace('%', () => subject);
    const ending = [this.step(thread, site, action.replace(/ here,?/, ''))];
    return {
      kind: 'lock-misuse',
      place: this.place(
        site,
        subject,
        problem.replace(/^% is /, '').replace('%', () => subject),
      ),
      others:
        lockedAt === undefined || (lockedAt === site && takenAt === undefined)
          ? []
          : [this.place(lockedAt, subject, 'locked here')],
      story: this.story([thread, ...(taking ? [taking.thread] : [])], taking ? [taking] : [], ending),
      breaksExclusion,
    };
  }

  private deadlock({ waiters }: Of<'deadlock'>): Account {
    const { machine } = this;
    const lineOf = ({ site }: Waiter): number => machine.image.lineAt(site);
    const rank = (waiter: Waiter): number =>
      waiters.filter((other) => lineOf(other) === lineOf(waiter)).indexOf(waiter);
    const shown = waiters.filter((waiter) => rank(waiter) < WAITERS_AT_LINE);
    const waiting = ({ kind, description, holders }: Waiter): string => {
      const names = holders
        .filter((holder) => holder >= 0)
        .map((holder) => threadName(machine, holder))
        .join(' and ');
      return kind === 'join' ? `${description} ${names}` : names ? `${description}, which ${names} holds` : description;
    };
    const [place, ...others] = shown.map((waiter) =>
      this.place(waiter.site, waiter.subject, `${threadName(machine, waiter.thread)} waits here ${waiting(waiter)}`),
    );
    const ending = shown.map((waiter) => this.step(waiter.thread, waiter.site, `waits for ever ${waiting(waiter)}`));
    const involved = shown.flatMap(({ thread, holders }) => [thread, ...holders]);
    const cast = machine.threads.length <= 4 ? machine.threads.map(({ id }) => id) : involved;
    return { kind: 'deadlock', place, others, story: this.story(cast, [], ending) };
  }

  private accessBy({ thread, site }: Pick<RacingAccess, 'thread' | 'site'>, address: number): TraceEvent | undefined {
    return this.trace.findLast(
      (event) =>
        event.thread === thread &&
        event.site === site &&
        'bytes' in event &&
        event.at < (address | 3) + 1 &&
        (address & ~3) <= event.at + event.bytes,
    );
  }

  /** What `threads` did to synchronise, and the accesses in `pinned`. */
  private story(
    threads: readonly number[],
    pinned: readonly TraceEvent[],
    ending: readonly ScheduleStep[],
  ): Omit<Story, 'opening'> {
    const events = this.trace.filter((event): event is Shown => {
      if (event.kind === 'thread') return event.action === 'starts' || threads.includes(event.thread);
      const isStep = event.kind === 'synchronisation' || event.kind === 'remark';
      return (
        pinned.includes(event) ||
        (isStep && (threads.includes(event.thread) || (event.kind === 'remark' && event.thread === 0)))
      );
    });
    return { events, ending, pinned };
  }

  private step(thread: number, site: number, action: string): ScheduleStep {
    return { thread, position: this.machine.image.nodes[site].position, action };
  }

  private place(site: number, subject: string, message: string): HazardPlace {
    const { image } = this.machine;
    return { position: image.nodes[site].position, function: image.symbolAt(site).name, subject, message };
  }
}
