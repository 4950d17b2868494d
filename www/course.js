/** A self-marking exercise: it sets a scenario for each question, and marks the results that come back. */
(() => {
  /** @type {{task: string, scenario: Record<string, string>, errors: number, outcome: string}[]} */
  const QUESTIONS = [
    {
      task: "Flip two bits, and see the code repair the word.",
      scenario: { code: "4x4", decoder: "published" },
      errors: 2,
      outcome: "corrected",
    },
    {
      task: "Flip three bits so that the decoder hands over wrong data as if it were right.",
      scenario: { code: "4x4", decoder: "published" },
      errors: 3,
      outcome: "miscorrected",
    },
    {
      task: "This code has distance 6. Flip three bits so that its decoder says that it cannot repair them.",
      scenario: { code: "4x4-ted", decoder: "bounded" },
      errors: 3,
      outcome: "flagged",
    },
  ];
  let current = 0;

  const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const playground = () => /** @type {HTMLIFrameElement | null} */ (element("playground"))?.contentWindow;

  function ask() {
    const question = QUESTIONS[current];
    element("number").textContent = `Question ${current + 1} of ${QUESTIONS.length}`;
    element("task").textContent = question.task;
    element("next").hidden = true;
    playground()?.postMessage(
      { type: "overlap-ecc:set", scenario: { view: "flip", flip: "", ...question.scenario } },
      "*",
    );
  }

  /** @param {{code: string, flip: string, outcome: string}} word */
  function mark({ code, flip, outcome }) {
    const question = QUESTIONS[current];
    const errors = flip.split(" ").filter(Boolean).length;
    const isRight = code === question.scenario.code && errors === question.errors && outcome === question.outcome;
    const isLast = current === QUESTIONS.length - 1;
    const praise = isLast ? "Right. That was the last question." : "Right.";
    element("mark").textContent = isRight
      ? praise
      : `Not yet: ${errors} of ${question.errors} bits are flipped${errors ? `, and the word is ${outcome}` : ""}.`;
    element("question").className = isRight ? "outcome corrected" : "outcome";
    element("next").hidden = !isRight || isLast;
    element("next").onclick = () => {
      current++;
      ask();
    };
  }

  addEventListener("message", ({ data, source }) => {
    if (source !== playground()) return;
    if (data.type === "overlap-ecc:ready") ask();
    if (data.type === "overlap-ecc:result") mark(data.rows[0]);
  });
})();
