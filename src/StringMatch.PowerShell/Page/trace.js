// Plays a recording. The engine has worked out every step, so nothing here compares or searches.
// The types are those of Inspection/Playback and Inspection/Narration in the engine.

/**
 * @typedef {{ Grid: number, Row: number, Column: number, Value: string | null }} Cell
 * @typedef {{ Title: string, Rows: { Label: string, Cells: string[] }[] }} Grid
 * @typedef {{ Algorithm: string, Grids: Grid[], Preparation: Frame[], Search: Frame[] }} Run
 * @typedef {{ Pattern: string, Text: string, Runs: Run[] }} Recording
 *
 * @typedef {object} Frame
 * @property {string} Reason
 * @property {Cell[]} Cells
 * @property {string | null} Outcome
 * @property {number | null} Shift
 * @property {[number, number]} Marked
 * @property {[number, number]} Matched
 * @property {number} Comparisons
 */

// More characters in a line would be too small for the back of a room.
const MOST_COLUMNS = 24;
const MOST_SHIFTS_LISTED = 6;
const LONGEST_TITLE = 60;

/** @type {Record<string, string>} */
const SIGNS = { Match: '=', Found: '=', Mismatch: '≠', SpuriousHit: '≠', HashMatch: '?', HashMismatch: '#' };

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
function find(parent, selector, type) {
    const element = parent.querySelector(selector);
    if (!(element instanceof type)) {
        throw new Error(`The page has no ${selector}.`);
    }
    return element;
}

/**
 * The one way in which a string enters the page, so that it stays text.
 * @param {Element} parent
 * @param {string} tag
 * @param {string} [text]
 */
function add(parent, tag, text = '') {
    const element = document.createElement(tag);
    element.textContent = text;
    parent.append(element);
    return element;
}

/**
 * One UTF-16 unit, made fit to stand alone. A surrogate pair is drawn at its first half.
 * @param {string} text
 * @param {number} index
 * @returns {string}
 */
function glyphAt(text, index) {
    const code = text.codePointAt(index);
    if (code === undefined) {
        return '';
    }
    if ((text.codePointAt(index - 1) ?? 0) > 0xFFFF) {
        return '·';
    }
    if (code <= 0x20) {
        return code === 0x20 ? '␣' : String.fromCodePoint(0x2400 + code);
    }

    const character = String.fromCodePoint(code);
    if (/[\p{C}\p{Z}]/u.test(character)) {
        return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    }
    return /\p{M}/u.test(character) ? `◌${character}` : character;
}

/**
 * What a table shows: a number or a word as it is, and a character as its glyph.
 * @param {string} text
 */
function labelOf(text) {
    return text.length === 1 ? glyphAt(text, 0) : text;
}

/**
 * @param {number} index
 * @param {[number, number]} range
 */
function isIn(index, [start, end]) {
    return index >= start && index < end;
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The tables of one algorithm. */
class Tables {
    /**
     * @param {HTMLElement} parent
     * @param {Grid[]} grids
     */
    constructor(parent, grids) {
        this.cells = grids.map(grid => Tables.#build(parent, grid));

        /** @type {Map<HTMLElement, string>} */
        this.values = new Map();

        /** @type {Cell[]} */
        this.marked = [];
    }

    /**
     * @param {HTMLElement} parent
     * @param {Grid} grid
     */
    static #build(parent, grid) {
        const figure = add(parent, 'figure');
        add(figure, 'figcaption', grid.Title);
        const scroller = add(figure, 'div');
        scroller.className = 'scroller';
        const table = add(scroller, 'table');
        return grid.Rows.map((row, index) => {
            const line = add(table, 'tr');
            add(line, 'th', labelOf(row.Label)).setAttribute('scope', 'row');
            return row.Cells.map(text => add(line, index === 0 ? 'th' : 'td', labelOf(text)));
        });
    }

    /** @param {HTMLElement} cell */
    static #reveal(cell) {
        const scroller = cell.closest('.scroller');
        if (scroller === null) {
            return;
        }

        const inner = cell.getBoundingClientRect();
        const outer = scroller.getBoundingClientRect();
        scroller.scrollBy(
            (inner.left + inner.right - outer.left - outer.right) / 2,
            (inner.top + inner.bottom - outer.top - outer.bottom) / 2);
    }

    /**
     * Fills in what has been written so far, and marks the entries of the current step.
     * @param {Frame[]} played
     * @param {Frame | undefined} current
     */
    draw(played, current) {
        /** @type {Map<HTMLElement, string>} */
        const values = new Map();
        for (const cell of played.flatMap(frame => frame.Cells)) {
            if (cell.Value !== null) {
                values.set(this.#elementOf(cell), cell.Value);
            }
        }

        // Writing a cell costs a layout, so those that stay the same are left alone.
        for (const element of new Set([...this.values.keys(), ...values.keys()])) {
            if (this.values.get(element) !== values.get(element)) {
                element.textContent = values.get(element) ?? '';
            }
        }
        this.values = values;
        this.#mark(current?.Cells ?? []);
    }

    /** @param {Cell[]} cells */
    #mark(cells) {
        for (const cell of this.marked) {
            this.#elementOf(cell).className = '';
        }
        for (const cell of cells) {
            this.#elementOf(cell).className = cell.Value === null ? 'read' : 'written';
        }
        this.marked = cells;

        const lastOfEachGrid = new Map(cells.map(cell => [cell.Grid, cell]));
        for (const cell of lastOfEachGrid.values()) {
            Tables.#reveal(this.#elementOf(cell));
        }
    }

    /** @param {Cell} cell */
    #elementOf(cell) {
        return this.cells[cell.Grid][cell.Row][cell.Column];
    }
}

/** The pattern under the text, or under itself. */
class Strip {
    /**
     * @param {HTMLElement} element
     * @param {string} pattern
     */
    constructor(element, pattern) {
        this.element = element;
        this.pattern = pattern;
        this.start = 0;
    }

    /**
     * @param {string} upper
     * @param {Frame | undefined} frame
     * @param {number} width The columns that the text and the pattern can reach.
     * @param {number[]} found The shifts of the occurrences so far.
     */
    draw(upper, frame, width, found) {
        const columns = Math.min(width, MOST_COLUMNS);
        this.#keepInView(frame, columns, width);
        this.element.style.setProperty('--columns', `${columns}`);
        this.element.replaceChildren();
        const [ruler, above, signs, below] = ['ruler', 'upper', 'signs', 'lower'].map(name => {
            const line = add(this.element, 'div');
            line.className = `line ${name}`;
            return line;
        });

        const shift = frame?.Shift ?? null;
        const outcome = frame?.Outcome ?? 'Looked';
        for (let index = this.start; index < this.start + columns; index++) {
            const isNumbered = index < upper.length && (index < 100 || index % 5 === 0);
            add(ruler, 'span', isNumbered ? `${index}` : '');
            const isMarked = frame !== undefined && isIn(index, frame.Marked);
            const top = add(above, 'span', glyphAt(upper, index));
            const sign = add(signs, 'span', isMarked ? SIGNS[outcome] : '');
            const bottom = add(below, 'span', shift === null ? '' : glyphAt(this.pattern, index - shift));
            sign.className = `sign ${outcome}`;
            for (const element of [top, bottom]) {
                element.classList.toggle('long', element.textContent.startsWith('U+'));
                element.classList.toggle('matched', frame !== undefined && isIn(index, frame.Matched));
                element.classList.toggle('marked', isMarked);
                element.classList.toggle(outcome, isMarked);
            }
            top.classList.toggle('occurrence', found.some(start => isIn(index, [start, start + this.pattern.length])));
        }
    }

    /**
     * Moves only when it must, so that it is the pattern that is seen to slide.
     * @param {Frame | undefined} frame
     * @param {number} columns
     * @param {number} width
     */
    #keepInView(frame, columns, width) {
        const shift = frame?.Shift ?? frame?.Marked[0] ?? 0;
        const showsWholePattern = this.pattern.length < columns - 2;
        const from = showsWholePattern ? shift : frame?.Marked[0] ?? 0;
        const to = from + (showsWholePattern ? this.pattern.length : 1);
        if (from < this.start || to > this.start + columns) {
            this.start = from - Math.floor((columns - (to - from)) / 4);
        }
        this.start = Math.max(0, Math.min(this.start, width - columns));
    }
}

/** All that is shown of one algorithm. */
class Panel {
    /**
     * @param {Recording} recording
     * @param {Run} run
     * @param {number} width
     */
    constructor(recording, run, width) {
        const template = find(document, '#run', HTMLTemplateElement);
        const section = find(document.importNode(template.content, true), 'section', HTMLElement);
        find(document, '#runs', HTMLElement).append(section);
        find(section, '.name', HTMLElement).textContent = run.Algorithm;
        this.recording = recording;
        this.run = run;
        this.width = width;
        this.counts = find(section, '.counts', HTMLElement);
        this.reason = find(section, '.reason', HTMLElement);
        this.strip = new Strip(find(section, '.strip', HTMLElement), recording.Pattern);
        this.tables = new Tables(find(section, '.grids', HTMLElement), run.Grids);
    }

    /** @param {number} step Counts from 1, and may be past this algorithm's last. */
    drawPreparation(step) {
        const played = this.run.Preparation.slice(0, step);
        const current = this.run.Preparation[step - 1];
        this.strip.draw(this.recording.Pattern, current, this.width, []);
        this.tables.draw(played, current);
        this.counts.textContent = `${counted(played.at(-1)?.Comparisons ?? 0, 'comparison')} in preparation`;
        this.reason.textContent = current?.Reason ?? (played.length > 0 ? 'Prepared.' : 'Nothing to prepare.');
    }

    /** @param {number} step Counts from 1. At 0 the search has not begun. */
    drawSearch(step) {
        const played = this.run.Search.slice(0, step);
        const current = this.run.Search[step - 1];
        const found = played.filter(frame => frame.Outcome === 'Found').map(frame => frame.Shift ?? 0);
        this.strip.draw(this.recording.Text, current ?? Panel.#atRest(played.at(-1)), this.width, found);
        this.tables.draw([...this.run.Preparation, ...played], current);

        const listed = (found.length > MOST_SHIFTS_LISTED ? '…, ' : '') + found.slice(-MOST_SHIFTS_LISTED).join(', ');
        const comparisons = counted(played.at(-1)?.Comparisons ?? 0, 'comparison');
        this.counts.textContent = found.length > 0 ? `found at ${listed} · ${comparisons}` : comparisons;
        const summary = `Done: ${counted(found.length, 'occurrence')} in ${comparisons}.`;
        this.reason.textContent = current?.Reason ?? (step === 0 ? 'Ready to search.' : summary);
    }

    /** Before the first step, with every table empty. */
    drawStart() {
        this.strip.draw(this.recording.Text, Panel.#atRest(undefined), this.width, []);
        this.tables.draw([], undefined);
        this.counts.textContent = '';
        this.reason.textContent = this.run.Preparation.length > 0 ? 'Ready to prepare.' : 'Nothing to prepare.';
    }

    /**
     * The pattern where a step left it, with nothing marked.
     * @param {Frame | undefined} last
     * @returns {Frame}
     */
    static #atRest(last) {
        const shift = last?.Shift ?? 0;
        const none = /** @type {[number, number]} */ ([shift, shift]);
        return { Reason: '', Cells: [], Outcome: null, Shift: shift, Marked: none, Matched: none, Comparisons: 0 };
    }
}

/**
 * Moves all the panels along one line of positions: the start, the steps of preparation, a pause so that all the
 * searches begin together, their steps, and the end.
 */
class Player {
    /** @param {Recording} recording */
    constructor(recording) {
        // One width for every step keeps the characters at one size.
        const frames = recording.Runs.flatMap(run => [...run.Preparation, ...run.Search]);
        const lastShift = frames.reduce((last, frame) => Math.max(last, frame.Shift ?? 0), 0);
        const width = Math.max(recording.Text.length, lastShift + recording.Pattern.length);
        this.panels = recording.Runs.map(run => new Panel(recording, run, width));
        this.preparationSteps = Math.max(...recording.Runs.map(run => run.Preparation.length));
        this.searchSteps = Math.max(...recording.Runs.map(run => run.Search.length));
        this.searchStart = this.preparationSteps > 0 ? this.preparationSteps + 1 : 0;
        this.end = this.searchStart + this.searchSteps + 1;
        this.position = 0;

        /** @type {number | undefined} */
        this.timer = undefined;
        this.slider = find(document, '#slider', HTMLInputElement);
        this.slider.max = `${this.end}`;
    }

    /** @param {number} position */
    goTo(position) {
        this.#pause();
        this.#show(position);
    }

    playOrPause() {
        if (this.timer !== undefined) {
            this.#pause();
            return;
        }

        button('play').textContent = 'Pause';
        this.#show(this.position === this.end ? 0 : this.position + 1);
        this.#playOn();
    }

    #playOn() {
        if (this.position === this.end) {
            this.#pause();
            return;
        }

        this.timer = setTimeout(() => {
            this.#show(this.position + 1);
            this.#playOn();
        }, Number(find(document, '#speed', HTMLSelectElement).value));
    }

    #pause() {
        clearTimeout(this.timer);
        this.timer = undefined;
        button('play').textContent = 'Play';
    }

    /** @param {number} position */
    #show(position) {
        this.position = Math.max(0, Math.min(position, this.end));
        for (const panel of this.panels) {
            if (this.position >= this.searchStart) {
                panel.drawSearch(this.position - this.searchStart);
            } else if (this.position > 0) {
                panel.drawPreparation(this.position);
            } else {
                panel.drawStart();
            }
        }

        const description = this.#describe();
        this.slider.value = `${this.position}`;
        this.slider.setAttribute('aria-valuetext', description);
        find(document, '#position', HTMLOutputElement).value = description;
    }

    #describe() {
        if (this.position < this.searchStart) {
            return `Preparation ${this.position} of ${this.preparationSteps}`;
        }
        const step = this.position - this.searchStart;
        return this.position === this.end ? 'Done' : `Search ${step} of ${this.searchSteps}`;
    }
}

/** @param {string} id */
function button(id) {
    return find(document, `#${id}`, HTMLButtonElement);
}

function switchTheme() {
    const settings = document.documentElement.dataset;
    const theme = settings.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
    settings.theme = theme === 'dark' ? 'light' : 'dark';
}

/** @param {Player} player */
function connectControls(player) {
    // A presenter's remote control sends Page Up and Page Down.
    const controls = [
        { id: 'first', keys: ['Home'], act: () => player.goTo(0) },
        { id: 'back', keys: ['ArrowLeft', 'PageUp'], act: () => player.goTo(player.position - 1) },
        { id: 'play', keys: [' '], act: () => player.playOrPause() },
        { id: 'next', keys: ['ArrowRight', 'PageDown'], act: () => player.goTo(player.position + 1) },
        { id: 'last', keys: ['End'], act: () => player.goTo(player.end) },
        { id: 'skip', keys: ['s', 'S'], act: () => player.goTo(player.searchStart) },
        { id: 'theme', keys: ['t', 'T'], act: switchTheme },
    ];
    for (const control of controls) {
        button(control.id).addEventListener('click', event => {
            control.act();

            // After a click with the mouse, Space should play and not press this button again.
            if (event.detail > 0) {
                button(control.id).blur();
            }
        });
    }

    player.slider.addEventListener('input', () => player.goTo(player.slider.valueAsNumber));
    document.addEventListener('keydown', event => {
        const pressesButton = event.key === ' ' && event.target instanceof HTMLButtonElement;
        const isModified = event.altKey || event.ctrlKey || event.metaKey;
        const control = controls.find(each => each.keys.includes(event.key));
        if (control !== undefined && !pressesButton && !isModified && !(event.target instanceof HTMLSelectElement)) {
            event.preventDefault();
            control.act();
        }
    });
}

/** @param {string} text */
function quoted(text) {
    const length = Math.min(text.length, LONGEST_TITLE);
    const glyphs = Array.from({ length }, (_, index) => glyphAt(text, index));
    return `“${glyphs.join('')}${length < text.length ? '…' : ''}”`;
}

function start() {
    /** @type {Recording} */
    const recording = JSON.parse(find(document, '#recording', HTMLScriptElement).text);
    document.title = `Searching for ${quoted(recording.Pattern)} in ${quoted(recording.Text)}`;
    find(document, '#title', HTMLElement).textContent = document.title;

    // An address that ends in #12 opens at that position.
    const player = new Player(recording);
    connectControls(player);
    player.goTo(Number.parseInt(location.hash.slice(1), 10) || 0);
}

start();
