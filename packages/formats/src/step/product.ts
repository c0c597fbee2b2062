import { unitFactor } from "@tautline/document";
import type { CadUnits } from "../cad/model.ts";
import { real } from "../cad/real.ts";
import { type Entities, list, type Reference, record, text } from "./entities.ts";

export const AP214 = "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }";

/** Points this near are one point. It is not the tolerance, which would let a reader merge fine detail. */
const UNCERTAINTY_MM = 1e-7;
const PREFIXES = { mm: ".MILLI.", cm: ".CENTI.", m: "$" };
const IMPERIAL = { in: "INCH", ft: "FOOT" };

/** Makes a representation the shape of a part. */
export function addPart(entities: Entities, name: string, representation: Reference): void {
  const none = text("");
  const application = entities.add(
    "APPLICATION_CONTEXT",
    text("core data for automotive mechanical design processes"),
  );
  const protocol = [text("international standard"), text("automotive_design"), "2000"];
  entities.add("APPLICATION_PROTOCOL_DEFINITION", ...protocol, application);
  const discipline = entities.add("PRODUCT_CONTEXT", none, application, text("mechanical"));
  const product = entities.add("PRODUCT", text(name), text(name), none, list([discipline]));
  entities.add("PRODUCT_RELATED_PRODUCT_CATEGORY", text("part"), "$", list([product]));
  const formation = entities.add("PRODUCT_DEFINITION_FORMATION", none, none, product);
  const stage = entities.add(
    "PRODUCT_DEFINITION_CONTEXT",
    text("part definition"),
    application,
    text("design"),
  );
  const definition = entities.add("PRODUCT_DEFINITION", text("design"), none, formation, stage);
  const shape = entities.add("PRODUCT_DEFINITION_SHAPE", none, none, definition);
  entities.add("SHAPE_DEFINITION_REPRESENTATION", shape, representation);
}

/** The space that representations lie in, with its units and its uncertainty. */
export function addSpace(entities: Entities, units: CadUnits): Reference {
  const length = addLengthUnit(entities, units);
  const angle = addSiUnit(entities, "PLANE_ANGLE_UNIT", "$", ".RADIAN.");
  const solidAngle = addSiUnit(entities, "SOLID_ANGLE_UNIT", "$", ".STERADIAN.");
  const uncertainty = entities.add(
    "UNCERTAINTY_MEASURE_WITH_UNIT",
    record("LENGTH_MEASURE", real(UNCERTAINTY_MM * unitFactor("mm", units))),
    length,
    text("distance_accuracy_value"),
    text("confusion accuracy"),
  );
  return entities.addComplex(
    record("GEOMETRIC_REPRESENTATION_CONTEXT", "3"),
    record("GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT", list([uncertainty])),
    record("GLOBAL_UNIT_ASSIGNED_CONTEXT", list([length, angle, solidAngle])),
    record("REPRESENTATION_CONTEXT", text(""), text("3D")),
  );
}

function addSiUnit(entities: Entities, type: string, prefix: string, name: string): Reference {
  return entities.addComplex(record(type), record("NAMED_UNIT", "*"), record("SI_UNIT", prefix, name));
}

function addLengthUnit(entities: Entities, units: CadUnits): Reference {
  if (units !== "in" && units !== "ft") return addSiUnit(entities, "LENGTH_UNIT", PREFIXES[units], ".METRE.");
  const millimetres = record("LENGTH_MEASURE", real(unitFactor(units, "mm")));
  const size = entities.add("LENGTH_MEASURE_WITH_UNIT", millimetres, addLengthUnit(entities, "mm"));
  const exponents = entities.add("DIMENSIONAL_EXPONENTS", ...[1, 0, 0, 0, 0, 0, 0].map(real));
  return entities.addComplex(
    record("CONVERSION_BASED_UNIT", text(IMPERIAL[units]), size),
    record("LENGTH_UNIT"),
    record("NAMED_UNIT", exponents),
  );
}
