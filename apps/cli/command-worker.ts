import { performing } from '#threads';
import { CALCULATIONS } from './calculations.ts';

export default performing(CALCULATIONS);
