import type { ComponentType, ReactNode } from "react";
import { SurfaceSection } from "../../space/panels/surface-section.tsx";
import { Boundary } from "../chrome/boundary.tsx";
import { DesignSection } from "../layers/design-section.tsx";
import { StyleSection } from "../layers/style-section.tsx";
import { MathematicsSection } from "../mathematics/mathematics-section.tsx";
import { CurveSection } from "../operations/curve-section.tsx";
import { ParametersSection } from "../parameters/parameters-section.tsx";
import { PointSection } from "../points/point-section.tsx";
import { TransformSection } from "../selection/transform-section.tsx";
import { ToolSection } from "../tools/tool-section.tsx";
import { NameSection } from "./name-section.tsx";

const SECTIONS: Record<string, ComponentType> = {
  Tool: ToolSection,
  Name: NameSection,
  Surface: SurfaceSection,
  Parameters: ParametersSection,
  Point: PointSection,
  Curve: CurveSection,
  Transform: TransformSection,
  Style: StyleSection,
  Mathematics: MathematicsSection,
  Design: DesignSection,
};

/** Each section shows itself when it has something to say about the selection. */
export function Inspector(): ReactNode {
  return Object.entries(SECTIONS).map(([name, Content]) => (
    <Boundary key={name} name={name}>
      <Content />
    </Boundary>
  ));
}
