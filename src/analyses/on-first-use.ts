type Callable = (...args: never[]) => unknown;

/**
 * A module's function, which loads the module when it is first called. A p-value needs none of a test's findings or
 * checks, so they stay out of what Excel loads before formulas work.
 */
export const onFirstUse =
  <Name extends string, Module extends Record<Name, Callable>>(load: () => Promise<Module>, name: Name) =>
  async (...args: Parameters<Module[Name]>): Promise<Awaited<ReturnType<Module[Name]>>> =>
    (await (await load())[name](...args)) as Awaited<ReturnType<Module[Name]>>;
