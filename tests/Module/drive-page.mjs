// TracePage.Tests.ps1 adds this to an exported page. It works the controls, and leaves what it saw in #report.

/**
 * @param {string} selector
 * @param {ParentNode} [parent]
 * @returns {HTMLElement[]}
 */
function all(selector, parent = document) {
    return [...parent.querySelectorAll(selector)].filter(element => element instanceof HTMLElement);
}

/**
 * @param {string} selector
 * @param {ParentNode} [parent]
 */
function texts(selector, parent) {
    return all(selector, parent).map(element => element.textContent);
}

/** @param {HTMLElement} panel */
function observe(panel) {
    const ruler = texts('.ruler > *', panel);
    const lastMarked = all('.upper > *', panel).map(cell => cell.matches('.marked')).lastIndexOf(true);
    const firstOfPattern = texts('.lower > *', panel).findIndex(text => text !== '');
    return {
        Reason: texts('.reason', panel)[0],
        Counts: texts('.counts', panel)[0],
        Marked: ruler[lastMarked] ?? '',
        Shift: ruler[firstOfPattern] ?? '',
        Read: texts('.read', panel).join(' '),
        Tables: texts('td', panel).join(' '),
    };
}

function observeAll() {
    return all('section').map(observe);
}

/** @param {string} key */
function press(key) {
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    return slider.valueAsNumber;
}

/** @param {string} id */
function click(id) {
    all(`#${id}`)[0].click();
    return slider.valueAsNumber;
}

/** @param {number} milliseconds */
async function wait(milliseconds) {
    await new Promise(resolve => setTimeout(resolve, milliseconds));
    return slider.valueAsNumber;
}

function colours() {
    const style = getComputedStyle(document.body);
    return `${style.color} on ${style.backgroundColor}`;
}

const slider = /** @type {HTMLInputElement} */ (all('#slider')[0]);
const end = Number(slider.max);

const forwards = [observeAll()];
while (forwards.length <= end) {
    click('next');
    forwards.push(observeAll());
}

const backwards = [observeAll()];
while (backwards.length <= end) {
    press('ArrowLeft');
    backwards.unshift(observeAll());
}

const searchStart = click('skip');
const firstLine = texts('.upper > *', all('section')[0]).join('');
slider.value = `${searchStart + 3}`;
slider.dispatchEvent(new Event('input'));
const slid = observeAll();

const keys = ['End', 'ArrowRight', 'PageUp', 'Home', 'ArrowLeft', 'PageDown', 's'].map(press);
const buttons = ['last', 'back', 'first', 'next'].map(click);
const playing = [press(' '), await wait(2500), click('play'), await wait(2500)];

const themes = [colours()];
press('t');
themes.push(colours());

const report = document.createElement('pre');
report.id = 'report';
report.textContent = encodeURIComponent(JSON.stringify({
    end, searchStart, forwards, backwards, slid, keys, buttons, playing, themes, firstLine,
    names: texts('.name'),
    title: document.title,
    strayElements: all('img, i').length,
    requests: performance.getEntriesByType('resource').length,
}));
document.body.append(report);
