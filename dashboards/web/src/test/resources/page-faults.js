// What would keep someone from using the open page by keyboard, by screen reader or on this width.
const faults = [];
const shown = (selector) => [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
const report = (what) => (element) => faults.push(`${what}: ${element.cloneNode().outerHTML}`);
const named = (element) => element.textContent.trim() || element.getAttribute('aria-label') || element.title;

if (shown('h1').length !== 1) faults.push('there is not exactly one h1');
if (document.documentElement.scrollWidth > window.innerWidth) faults.push(`it is wider than ${window.innerWidth} px`);
shown('input, select, textarea')
  .filter((field) => field.labels.length === 0 && !field.getAttribute('aria-label') && !field.getAttribute('aria-labelledby'))
  .forEach(report('no label'));
shown('button, a[href]:not(svg *)').filter((control) => !named(control)).forEach(report('no name'));
shown('img:not([alt])').forEach(report('no alt text'));
shown('[tabindex]').filter((element) => element.tabIndex > 0).forEach(report('out of the tab order'));
shown('[role=button], :is([hx-get], [hx-post]):not(form, [hx-trigger])').filter((element) => element.tabIndex < 0).forEach(report('mouse only'));
shown('form[method=post]:not([hx-boost], [hx-post], :has([name=csrf]))').forEach(report('no CSRF token'));
[...document.querySelectorAll('[id]:not(svg *)')]
  .filter((element) => document.getElementById(element.id) !== element)
  .forEach(report('id used twice'));
return faults;
