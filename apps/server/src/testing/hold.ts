import { vi } from "vitest";

export interface Hold {
  /** Resolves when the call has come to the hold. */
  reached: Promise<void>;
  release(): void;
}

/** Makes the next real call of a method slow: it waits for `release`, before it runs or before it answers. */
export function holdNextCall<Name extends string>(
  owner: Record<NoInfer<Name>, (...parameters: never[]) => Promise<unknown>>,
  name: Name,
  when: "before-running" | "before-answering",
): Hold {
  const methods: Record<string, (...parameters: never[]) => Promise<unknown>> = owner;
  const real = owner[name];
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  const reached = new Promise<void>((reach) => {
    vi.spyOn(methods, name as string).mockImplementationOnce(async (...parameters) => {
      const early = when === "before-answering" ? { answer: await real(...parameters) } : undefined;
      reach();
      await released;
      return early ? early.answer : real(...parameters);
    });
  });
  return { reached, release };
}
