/** Each gives a file's opening, its nth record and its end. */
interface Sample {
  readonly opening: string;
  record(index: number): string;
  readonly ending: string;
}

const place = (index: number): [number, number] => [(index % 300) * 12.125, Math.floor(index / 300) * 9.375];
const wobble = (index: number, step: number): number =>
  Number((4 * Math.sin(index * 1.7 + step * 2.3)).toFixed(4));
const polygon = (index: number): [number, number][] =>
  Array.from({ length: 7 }, (_, step) => [place(index)[0] + step, place(index)[1] + wobble(index, step)]);

export const SAMPLES: Readonly<Record<string, Sample>> = {
  ".svg": {
    opening:
      '<svg xmlns="http://www.w3.org/2000/svg" width="4000mm" height="4000mm" viewBox="0 0 4000 4000">\n',
    record(index) {
      const [first, ...rest] = polygon(index).map((point) => point.map((value) => value.toFixed(4)).join());
      const data = `M${first} C${rest.join(" ")} a2 3 20 0 1 3 1 l-2 2`;
      return `<path id="path${index}" style="fill:none;stroke:#204080;stroke-width:0.25" d="${data}"/>\n`;
    },
    ending: "</svg>\n",
  },
  ".dxf": {
    opening: "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n",
    record(index) {
      const knots = [0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4].map((knot) => `40\n${knot}.0\n`).join("");
      const points = polygon(index)
        .map(([x, y]) => `10\n${x}\n20\n${y}\n30\n0.0\n`)
        .join("");
      return `0\nSPLINE\n8\nOutline\n70\n8\n71\n3\n72\n11\n73\n7\n${knots}${points}`;
    },
    ending: "0\nENDSEC\n0\nEOF\n",
  },
  ".csv": {
    opening: "x (mm),y (mm),z (mm)\n",
    record: (index) => `${100 * Math.cos(index / 50)},${100 * Math.sin(index / 50)},${index / 7}\n`,
    ending: "",
  },
  ".tautline.json": {
    opening: '{"format":"tautline","version":1,"units":"mm","shapes":[',
    record(index) {
      const curves = [{ kind: "ah-spline", degree: 3, alpha: 1 + (index % 5), points: polygon(index) }];
      return `${index === 0 ? "" : ","}\n${JSON.stringify({ id: `s${index}`, name: `Rib ${index}`, style: {}, curves })}`;
    },
    ending: "]}\n",
  },
};

export function textOf({ opening, record, ending }: Sample, bytes: number): string {
  let text = opening;
  for (let index = 0; text.length < bytes; index++) text += record(index);
  return text + ending;
}
