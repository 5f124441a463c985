"use strict";
// Users' text only ever goes into textContent, so it stays text.
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const findings = data.findings.map((row) => {
  const [status, rule, subject, kind, site, message, remedy, place] = row.slice(0, 8).map((at) => data.texts[at]);
  return { status, rule, subject, kind, site, message, remedy, place, working: row[8] };
});
const PAGE = 100;
let chosen = null;
let shown = PAGE;

function add(parent, tag, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));
}

function matches(finding) {
  const subject = byId("by-subject").value.trim().toLowerCase();
  return (
    ["", finding.status].includes(byId("by-status").value) &&
    ["", finding.rule].includes(byId("by-rule").value) &&
    finding.subject.toLowerCase().includes(subject) &&
    (!chosen || (finding.kind === chosen.dataset.kind && finding.site === chosen.dataset.id))
  );
}

function addRow(body, finding) {
  const row = add(body, "tr");
  Object.assign(row.dataset, { status: finding.status, rule: finding.rule });
  add(add(row, "td"), "span", data.labels[finding.status], `status ${finding.status}`);
  add(row, "td", finding.subject, "subject");
  add(row, "td", data.titles[finding.rule]);
  const cell = add(row, "td", finding.message);
  if (finding.remedy) add(cell, "div", `${data.labels.remedy}: ${finding.remedy}`, "remedy");
  const details = add(cell, "details");
  add(details, "summary", data.labels.working);
  for (const at of finding.working) add(details, "div", data.texts[at]);
  add(details, "div", finding.place, "place");
}

function show(count = PAGE) {
  shown = count;
  const found = findings.filter(matches);
  const body = byId("matches").tBodies[0];
  body.replaceChildren();
  for (const finding of found.slice(0, shown)) addRow(body, finding);
  const counted = data.labels.count.replace("{shown}", body.rows.length).replace("{total}", found.length);
  const element = chosen ? `${data.labels[chosen.dataset.kind]} ${chosen.dataset.id}: ` : "";
  const omitted = data.leftOut ? ` ${data.labels["left-out"].replace("{count}", data.leftOut)}` : "";
  byId("showing").textContent = element + counted + omitted;
  byId("more").hidden = found.length <= shown;
}

function choose(target) {
  chosen?.classList.remove("chosen");
  chosen = target === chosen ? null : target;
  chosen?.classList.add("chosen");
}

const plan = byId("figure-plan");
if (plan) {
  // The plan moves beside the filters, and its caption stays among the drawings as a link.
  const link = Object.assign(document.createElement("a"), { href: "#explorer" });
  link.append(plan.querySelector("figcaption").cloneNode(true));
  plan.replaceWith(link);
  byId("plan-holder").append(plan);
  plan.addEventListener("click", (event) => {
    const target = event.target.closest(".target");
    if (!target) return;
    for (const id of ["by-status", "by-rule", "by-subject"]) byId(id).value = "";
    choose(target);
    show();
    byId("matches").rows[0]?.scrollIntoView({ block: "nearest" });
  });
}
byId("filters").addEventListener("input", () => show());
byId("filters").addEventListener("submit", (event) => event.preventDefault());
byId("filters").addEventListener("reset", () => {
  choose(null);
  setTimeout(() => show());
});
byId("more").addEventListener("click", () => show(shown + 5 * PAGE));
byId("explorer").hidden = false;
show();
// In the upload page's frame the report has no address of its own for a link to lead to.
document.addEventListener("click", (event) => {
  const link = window.parent !== window && event.target.closest('a[href^="#"]');
  if (!link) return;
  event.preventDefault();
  byId(decodeURIComponent(link.getAttribute("href").slice(1)))?.scrollIntoView();
});
