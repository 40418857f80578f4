import { type FieldShape, shapesOf } from '../schema/shape.ts';
import { progressiveCavitySet, submersibleSet } from './check.ts';
import { designRequestSchema } from './design.ts';

/** Every single value of a design request, and of a check's equipment. */
export function requestShapes(): FieldShape[] {
  return [
    ...shapesOf(designRequestSchema),
    ...shapesOf(submersibleSet, 'equipment'),
    ...shapesOf(progressiveCavitySet, 'equipment'),
  ];
}
