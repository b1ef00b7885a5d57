import type { App } from "../app";
import { byId, make, onClick, part } from "../dom/elements";
import { messageOf, write } from "../dom/text";
import { Refusal } from "../engine/client";
import type { AnswerParams, Verdict } from "../engine/protocol";
import { count } from "../numbers";
import type { Shown } from "../shown";
import type { Player } from "./player";

/** Predict mode: the story stops before each decision and asks for it. */
export function setUpPredict(app: App, player: Player): void {
  const toggle = byId("predict", HTMLInputElement);
  const field = byId("reply", HTMLInputElement);
  /** By the step at which the question was asked. */
  const verdicts = new Map<number, Verdict & { told: boolean }>();
  let asked = "";
  /** Whether the other tab would spoil an exercise that has begun. */
  let guarded = false;
  let waived = false;

  const isOpen = () => Boolean(app.shown?.frame.question && !verdicts.has(app.shown.frame.step));
  const focusReply = () => {
    (part("choices").querySelector("button") ?? field).focus({ preventScroll: !app.view?.embed });
    // On a phone the question stands under the sentence. In a frame this would scroll the host's page.
    if (!app.view?.embed) part("question").scrollIntoView({ block: "nearest" });
  };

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
      verdicts.set(step, { ...verdict, told: Boolean(params.skip) });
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
    const given = [...verdicts.values()];
    const right = given.filter(({ right }) => right).length;
    const skipped = frame.questions - given.filter(({ told }) => !told).length;
    const last = frame.step === frame.lastStep && frame.questions > 0;
    let score = "Playback stops before each decision and asks you.";
    if (last) {
      score = `Final score: ${right} of ${count(frame.questions)} right${skipped > 0 ? `, ${count(skipped)} skipped` : ""}`;
    } else if (given.length > 0) {
      score = `So far: ${right} of ${given.length} right, with ${count(frame.questions - given.length)} unanswered`;
    }
    write(part("score"), score);
    part("score").classList.toggle("final", last);
    part("predict-again").hidden = !last;
  };

  const forget = () => {
    verdicts.clear();
    asked = "";
    waived = false;
  };

  const showVeil = ({ frame, view }: Shown) => {
    if (view.view === "watch") guarded = frame.step < frame.steps - 1;
    const spoils = view.predict && guarded && !waived;
    part("export-spoils").hidden = !spoils;
    part("veil").hidden = !spoils || view.view === "watch";
  };

  const restart = (predict: boolean) => {
    forget();
    app.attempt(app.set(predict ? { predict, step: 0, at: 0 } : { predict }));
  };
  toggle.addEventListener("change", () => restart(toggle.checked));
  onClick("predict-again", () => restart(true));
  onClick("veil-back", () => {
    app.attempt(app.set({ view: "watch", at: 0 }));
    part("view-watch").focus();
  });
  onClick("veil-lift", () => {
    waived = true;
    if (app.shown) showVeil(app.shown);
    part("view-play").focus();
  });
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
    // Answers are kept by step, and the rule and the side trips both change the steps' numbers.
    const { rule, why } = shown.view;
    if (shown.instance !== exercise?.instance || rule !== exercise.view.rule || why !== exercise.view.why) forget();
    exercise = shown;
    part("quiz").hidden = !shown.view.predict || shown.view.view !== "watch";
    showQuestion(shown);
    showScore(shown);
    showVeil(shown);
  });
}
