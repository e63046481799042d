export interface Strategy {
    /** The four columns of the paper's result table. */
    readonly analysis: 'flow-insensitive' | 'flow-sensitive' | 'constrained' | 'full';
    readonly domain: 'auto' | 'interval' | 'octagon';
}
/** One run of the fixpoint. Each function takes the number of nodes in the slice. */
export interface Stage {
    readonly usesOrder: boolean;
    readonly usesOctagons: boolean;
    /** Worth running only on assertions for which no failure has been found. */
    readonly isCostly: boolean;
    suits(size: number): boolean;
    boundFor(size: number): number;
    budgetFor(size: number): number;
    narrowings(size: number): number;
}
export declare const LARGE = 8000;
/** Cheapest first. The first is the paper's Algorithm 2, whose findings the order of the others is built on. */
export declare function stagesOf({ analysis, domain }: Strategy): Stage[];
