import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const BUILT_INS = 'Array, Float64Array, Int32Array, JSON, Map, Math, Number, Object, Set, String, Symbol';

/**
 * Jest looks up each global through a proxy, which makes arithmetic many times slower than in the product.
 * A constant of the same name is found first, and directly.
 */
export default class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.context);
  }
}
