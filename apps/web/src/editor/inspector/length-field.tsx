import type { ComponentProps, ReactNode } from "react";
import { NumberField } from "../../ui/number-field.tsx";

/** A length or a coordinate in the design's units. */
export function LengthField(props: ComponentProps<typeof NumberField>): ReactNode {
  return <NumberField {...props} />;
}
