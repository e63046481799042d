// The machine's modules import one another in a cycle, which loads only if it is entered as the product enters it.
import '../../src/search/search.js';
