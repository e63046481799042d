import type { Linkable } from './grouping/selection.js';
import { type Options } from './options/options.js';
import type { Problem } from './result.js';
import type { Project } from './sources/project.js';
import type { Pool } from './workers/pool.js';
import type { StoredUnit } from './workers/tasks.js';
export interface ReadUnit extends Linkable, StoredUnit {
}
/** A unit for each way in which the file is compiled. `fault.file` is absolute, and may be a header. */
export interface Reading {
    readonly file: string;
    readonly units: readonly ReadUnit[];
    readonly fault: Problem | undefined;
}
/** Preprocesses files here and translates them on the workers. Equal text is translated once. */
export declare class Reader {
    private readonly options;
    private readonly pool;
    private readonly translations;
    constructor(options: Options, pool: Pool);
    read(project: Project, files: readonly string[]): Promise<Reading[]>;
    /** Equal for two files that mean the same. One that cannot be preprocessed is equal to none. Parses nothing. */
    digest(project: Project, file: string): Promise<string>;
    private readFile;
    private expand;
    private translate;
}
