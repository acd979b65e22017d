type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<Expected>()` compiles only if the two types are the same. `any` equals only itself. */
export declare function typeOf<Actual>(value?: Actual): {
  is<Expected>(...mismatch: Equal<Actual, Expected> extends true ? [] : [actual: Actual, expected: Expected]): void;
};
