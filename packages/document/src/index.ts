export { compareDesigns, type Difference } from "./compare/compare.ts";
export { convertShape } from "./compare/conversion.ts";
export type { Design, DesignInput, Shape, ShapeInput, Style, Units } from "./design.ts";
export { designSchema, emptyDesign, LIMITS, storableName, textSchema } from "./design.ts";
export { Draft, edit, type Target } from "./draft.ts";
export { reorderShapes, setFlags } from "./edits/arrange.ts";
export { replaceCurve, setAlpha, setMatrix, updateCurve } from "./edits/curves.ts";
export type { CurveRef, SurfaceRef } from "./edits/locate.ts";
export { addPoint, movePoints, type PointRef, removePoints } from "./edits/points.ts";
export {
  addShape,
  deleteShapes,
  newShapeId,
  renameShape,
  replaceCurves,
  setStyle,
} from "./edits/shapes.ts";
export { moveSurfacePoints, replaceSurface, updateSurface } from "./edits/surfaces.ts";
export { transformShapes, transformShapesInSpace } from "./edits/transform.ts";
export { setUnits } from "./edits/units.ts";
export { writeDesign } from "./edits/whole-design.ts";
export { EditError, parseArgument } from "./errors.ts";
export { controlPointsOf, curvesOf, hasGeometry, mapShapePoints } from "./geometry.ts";
export { History, type UndoResult } from "./history.ts";
export { Inbox, isReady, meets, surveyFor } from "./inbox.ts";
export type { CurveView } from "./layout/net.ts";
export type { Placement } from "./layout/placement.ts";
export { placeBy, type SpaceMap, toSpaceMap } from "./layout/pose.ts";
export { geometryOf, type ShapeView } from "./layout/shape.ts";
export { checkAdded } from "./layout/soundness.ts";
export type { SurfaceView } from "./layout/surface-net.ts";
export { type Write, writeSchema } from "./layout/tree.ts";
export { LiveDesign, type ShapeChange } from "./live-design.ts";
export { type Choices, type Conflict, type Merge, mergeDesigns } from "./merge/merge.ts";
export { type Aspect, SIDES, type Side } from "./merge/sides.ts";
export type { ClientControl, ServerControl, SyncLimits } from "./protocol.ts";
export {
  CHANGES,
  CLOSE,
  encodeControl,
  MESSAGE,
  readClientControl,
  readServerControl,
  SYNC_LIMITS,
} from "./protocol.ts";
export { readDesign, readShape } from "./read.ts";
export { canEdit, type Role, roleSchema } from "./roles.ts";
export { checkNesting, type Needs, survey } from "./survey.ts";
export { UNITS, unitFactor } from "./units.ts";
