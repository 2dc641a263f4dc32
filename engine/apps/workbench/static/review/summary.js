// What a project opens on: facts that disagree, the four groups, and the requests that follow.
import { button, disclosure, h, link, list } from "../shared/dom.js";
import { badge, capital, message, number, subjects } from "../shared/words.js";
import { UNFILTERED } from "./table.js";

export function summaryView(review) {
  const { summary, verdicts, outline, linked } = review;

  function lot({ text, count, subjects: named }, standing = "") {
    const open = ({ row, mark, place }) =>
      button(mark, () => review.openSubject(row), { "data-row": row, "data-key": `open ${row}`, "aria-label": place && `${mark}, ${place}` || null });
    const places = [...Map.groupBy(named, ({ place }) => place)];
    const more = count > named.length && link(`and ${number(count - named.length)} more`, () => review.setView({ ...UNFILTERED, standing }));
    return h(
      "div",
      { class: "lot" },
      text && h("p", {}, linked(capital(text))),
      h("ul", { class: "places" }, places.map(([place, some]) => h("li", {}, place && h("span", { class: "soft" }, place), some.map(open))), more && h("li", {}, more)),
    );
  }

  const group = ({ standing, heading, count, lots }) =>
    disclosure(h("h2", {}, badge(standing, heading), h("span", { class: "soft" }, ` ${subjects(count, outline)}`)), lots.map((each) => lot(each, standing)), {
      class: "group",
      "data-standing": standing,
      open: standing !== "not_needed",
    });
  const presumed = ({ text, count }) => [capital(text), h("span", { class: "soft" }, ` (${subjects(count, outline)})`)];
  return h(
    "section",
    { class: "card summary" },
    summary.contradictions.length > 0 && h("div", { class: "notice bad" }, h("h2", {}, "Facts that disagree"), summary.contradictions.map((each) => lot(each))),
    summary.groups.filter(({ count }) => count).map(group),
    h("h2", {}, summary.groups.length ? "Other corrections and requests" : "Corrections and requests"),
    summary.requests.length ? list(summary.requests.map(linked), { class: "requests" }) : h("p", { class: "soft" }, "None."),
    summary.presumed.length > 0 && disclosure("Presumed, since the input does not say", list(summary.presumed.map(presumed))),
    verdicts.notices.length > 0 && disclosure("How the input was read", list(verdicts.notices.map(message))),
  );
}
