export interface Strategy {
    /** The four columns of the paper's result table. */
    readonly analysis: 'flow-insensitive' | 'flow-sensitive' | 'constrained' | 'full';
    readonly domain: 'auto' | 'interval' | 'octagon';
}
/** One run of the thread-modular fixpoint. Each function takes the number of nodes in the slice. */
export interface FixpointStage {
    readonly method: 'fixpoint';
    readonly usesOrder: boolean;
    readonly splitsLoads: boolean;
    readonly usesOctagons: boolean;
    readonly usesEquations: boolean;
    /** It differs from an earlier stage only in having more partitions. */
    readonly onlyAddsPartitions: boolean;
    /** A larger slice passes this stage by. */
    readonly maxNodes: number;
    partitions(nodes: number): number;
    steps(nodes: number): number;
    narrowings(nodes: number): number;
}
export type Stage = FixpointStage
/** The same with affine equalities, and with ghost variables for objects and counters, on a slice that has their writes. */
 | {
    readonly method: 'invariants';
    readonly fixpoint: FixpointStage;
}
/** Hands what is open back in parts, for several workers, if it is worth dividing. */
 | {
    readonly method: 'divide';
}
/** Searches the executions of a small program, which spares the stages after it what that settles. */
 | {
    readonly method: 'search';
}
/** What a fixpoint over fewer than `minNodes` left passes this stage by. */
 | {
    readonly method: 'local';
    readonly usesOrder: boolean;
    readonly usesOctagons: boolean;
    readonly minNodes: number;
};
export type Method = Stage['method'];
/** The first stage gets all the assertions, and each later one what is still open. */
export type Stages = readonly [FixpointStage, ...Stage[]];
/** A first run over a slice, whose order the later ones need more than its values. */
export declare const FIRST_LOOK: FixpointStage;
/** Cheapest first. */
export declare function stagesOf({ analysis, domain }: Strategy): Stages;
