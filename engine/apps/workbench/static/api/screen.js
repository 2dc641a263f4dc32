// The API's reference, drawn from its OpenAPI document.
import { disclosure, fill, h, table } from "../shared/dom.js";
import { message } from "../shared/words.js";

export async function open(root, _detail, signal) {
  const { info, paths, components } = await (await fetch("/openapi.json", { signal })).json();
  const routes = Object.entries(paths).flatMap(([path, methods]) => Object.entries(methods).map(([method, route]) => ({ path, method, ...route })));
  const groups = Object.entries(Object.groupBy(routes, (route) => route.tags[0]));
  const shape = ([name, schema]) => disclosure(h("code", {}, name), fieldsOf(schema));
  fill(
    root,
    h(
      "div",
      { class: "page" },
      h("h1", {}, "The JSON API"),
      h("p", {}, message(info.description), " Programs can read ", h("a", { href: "/openapi.json" }, "openapi.json"), "."),
      groups.map(([tag, members]) => [h("h2", {}, tag), members.map((route) => routeView(route, components.schemas))]),
      h("h2", {}, "Shapes"),
      Object.entries(components.schemas).map(shape),
    ),
  );
}

function routeView({ method, path, description, parameters = [], requestBody, responses }, schemas) {
  function body(title, part) {
    if (!part?.content) return null;
    const name = typeName(part.content["application/json"]?.schema) ?? "a file";
    return [h("h3", {}, `${title} `, h("code", {}, name)), schemas[name] && fieldsOf(schemas[name])];
  }
  return disclosure(
    [h("code", {}, `${method.toUpperCase()} ${path}`), h("span", { class: "soft" }, " ", message(description))],
    [parameters.length > 0 && fields(parameters), body("Send", requestBody), body("Get", responses[200] ?? responses[201])],
  );
}

const fieldsOf = ({ properties = {}, required = [] }) =>
  fields(Object.entries(properties).map(([name, schema]) => ({ name, schema, required: required.includes(name) })));

const fields = (all) =>
  table(
    ["Name", "Type", "Meaning"],
    all.map(({ name, schema, required }) => [[h("code", {}, name), required && " (required)"], typeName(schema), message(schema.description ?? "")]),
  );

function typeName(schema) {
  if (!schema) return null;
  if (schema.$ref) return schema.$ref.split("/").at(-1);
  if (schema.enum) return schema.enum.map((each) => JSON.stringify(each)).join(" | ");
  if (schema.anyOf) return schema.anyOf.map(typeName).join(" | ");
  if (schema.items) return `list of ${typeName(schema.items)}`;
  return schema.additionalProperties ? `map of ${typeName(schema.additionalProperties)}` : (schema.type ?? "anything");
}
