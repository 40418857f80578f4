import { performing } from '#threads';
import { readInput } from '../http/unread.ts';
import { TASKS } from './tasks.ts';

export default performing(TASKS, readInput);
