import type { App, Shown } from "../app";
import { byId, make, onClick, part } from "../dom/elements";
import { messageOf, write } from "../dom/text";
import { Refusal } from "../engine/client";
import type { AnswerParams, Verdict } from "../engine/protocol";
import type { Player } from "./player";

/** Predict mode: the story stops before each decision and asks for it. */
export function setUpPredict(app: App, player: Player): void {
  const toggle = byId("predict", HTMLInputElement);
  const field = byId("reply", HTMLInputElement);
  /** By the step at which the question was asked. */
  const verdicts = new Map<number, Verdict>();
  let asked = "";

  const isOpen = () => Boolean(app.shown?.frame.question && !verdicts.has(app.shown.frame.step));
  const focusReply = () => (part("choices").querySelector("button") ?? field).focus();

  player.holds = (byHand) => {
    // A press that outruns the frames must not skip a question that has not arrived yet.
    const outrun = Boolean(app.view?.predict) && byHand && app.view?.step !== app.shown?.frame.step;
    const interrupts = player.playing && !app.view?.embed && !(document.activeElement instanceof HTMLTextAreaElement);
    if (isOpen() && (byHand || interrupts) && document.hasFocus()) queueMicrotask(focusReply); // once the question shows
    return isOpen() || outrun;
  };

  const answer = async (params: Partial<AnswerParams>) => {
    if (!app.shown || !isOpen()) return;
    const { view } = app.shown;
    const { step } = view;
    try {
      const call = app.about("answer", { ...params, step, rule: view.rule });
      const verdict = await app.whileShown(() => app.engine.json(call));
      if (app.shown.view.rule !== view.rule) return;
      verdicts.set(step, verdict);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      write(part("reply-problem"), messageOf(error));
      return;
    }
    await player.goTo(step + 1);
    if (isOpen()) focusReply();
    else part("play").focus({ preventScroll: true });
  };

  const showQuestion = ({ frame }: Shown) => {
    const question = isOpen() ? frame.question : null;
    part("question").hidden = !question;
    if (!question || asked === `${frame.step} ${question.prompt}`) return;
    asked = `${frame.step} ${question.prompt}`;
    write(part("prompt"), verdicts.has(frame.step - 1) ? `Next: ${question.prompt}` : question.prompt);
    write(part("reply-problem"), "");
    field.value = "";
    part("number-reply").hidden = question.choices.length > 0;
    part("choices").replaceChildren(
      ...question.choices.map((choice) => {
        const button = make("button", "button", choice);
        button.type = "button";
        button.addEventListener("click", () => app.attempt(answer({ reply: choice })));
        return button;
      }),
    );
  };

  const showScore = ({ frame }: Shown) => {
    const verdict = verdicts.get(frame.step - 1);
    part("verdict").className = verdict?.right ? "good" : "bad";
    write(
      part("verdict"),
      verdict ? (verdict.right ? `✓ Right, it was ${verdict.answer}.` : `✗ That one was ${verdict.answer}.`) : "",
    );
    // The sentence under the figure is usually the whole explanation already.
    write(part("explanation"), verdict?.explanation.replace(frame.sentence, "").trim() ?? "");
    const score = `${[...verdicts.values()].filter(({ right }) => right).length} of ${verdicts.size}`;
    const last = frame.step === frame.lastStep && verdicts.size > 0;
    write(
      part("score"),
      verdicts.size === 0
        ? "Playback stops before each decision and asks you."
        : `${last ? "Final score" : "So far"}: ${score} right`,
    );
    part("score").classList.toggle("final", last);
    part("predict-again").hidden = !last;
  };

  const forget = () => {
    verdicts.clear();
    asked = "";
  };

  const restart = (predict: boolean) => {
    forget();
    app.attempt(app.set(predict ? { predict, step: 0, at: 0 } : { predict }));
  };
  toggle.addEventListener("change", () => restart(toggle.checked));
  onClick("predict-again", () => restart(true));
  onClick("skip", () => app.attempt(answer({ skip: true })));
  part("question").addEventListener("submit", (event) => {
    event.preventDefault();
    app.attempt(answer({ reply: field.value }));
  });

  app.on("intent", () => {
    toggle.checked = app.settings.predict;
  });

  let exercise: Shown | undefined;
  app.on("frame", (shown) => {
    if (shown.instance !== exercise?.instance || shown.view.rule !== exercise.view.rule) forget();
    exercise = shown;
    part("quiz").hidden = !shown.view.predict || shown.view.view !== "watch";
    showQuestion(shown);
    showScore(shown);
  });
}
