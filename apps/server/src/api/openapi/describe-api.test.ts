import { Validator } from "@seriousme/openapi-schema-validator";
import { designOf } from "@tautline/store/testing/designs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { ROUTES } from "../routes/index.ts";
import { serveApi } from "../testing/serve.ts";

const api = await serveApi();
const { body: description } = await api.caller()("GET /api/openapi.json");
const operations = Object.values(description.paths).flatMap(Object.values);

const ajv = new Ajv2020({ strict: false, validateFormats: false, inlineRefs: false });
const validatorOf = ({ content }) =>
  ajv.compile({ ...content["application/json"].schema, components: description.components });

test("it is valid OpenAPI 3.1, and has every route once", async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(description))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(ROUTES.length);
});

test("it tells parameters, credentials and errors", () => {
  expect(description.paths["/api/projects/{id}/links/{linkId}"].delete).toMatchObject({
    parameters: [{ name: "id" }, { name: "linkId", in: "path" }],
    security: [{ session: [] }, { personalToken: [] }],
    responses: { 204: {}, 401: {}, 403: {}, 404: {} },
  });
  expect(description.paths["/api/projects"].get.parameters).toContainEqual(
    expect.objectContaining({ in: "query", required: false }),
  );
});

test("it and the server agree on designs, on replies and on errors", async () => {
  const points = [
    [0, 0],
    [1, -1],
    [2, 0],
  ];
  const matrix = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const create = description.paths["/api/projects"].post;
  const isRequest = validatorOf(create.requestBody);
  const isDesign = validatorOf(description.paths["/api/projects/{id}/design"].get.responses[200]);
  const isError = validatorOf(description.components.responses[400]);
  const caller = api.caller();

  for (const [curve, valid] of [
    [{ kind: "ah-bezier", points, alpha: -1, weights: [1, 2, 1] }, true],
    [{ kind: "ah-spline", points, degree: 2, alpha: 1, closed: true, knots: [0, 1, 2, 3] }, true],
    [{ kind: "hyperbolic-bezier", points: points.map((point) => [...point, 1]), alpha: 1 }, true],
    [{ kind: "quasi-bezier", points, matrix }, true],
    [{ kind: "circle", points }, false],
    [{ kind: "ah-spline", points }, false],
    [{ kind: "ah-bezier", points, alpha: "2" }, false],
    [{ kind: "ah-bezier", points: [[0], [1]] }, false],
  ]) {
    const request = { name: "Arch", design: designOf({ curves: [curve] }) };
    const { status, body } = await caller("POST /api/projects", request);
    expect([curve, isRequest(request), status]).toEqual([curve, valid, valid ? 201 : 400]);
    expect(valid ? isDesign((await caller(`GET /api/projects/${body.id}/design`)).body) : isError(body)).toBe(
      true,
    );
  }
});
