import { clamp } from "../numbers";

const MARGIN_PX = 8;

/** Opens a small dialog under a box, or as near to that as the window allows. */
export function showBelow(dialog: HTMLDialogElement, box: DOMRect): void {
  dialog.showModal();
  const centred = box.left + box.width / 2 - dialog.offsetWidth / 2;
  const left = clamp(centred, MARGIN_PX, innerWidth - dialog.offsetWidth - MARGIN_PX);
  const top = clamp(box.bottom + MARGIN_PX, MARGIN_PX, innerHeight - dialog.offsetHeight - MARGIN_PX);
  Object.assign(dialog.style, { left: `${left}px`, top: `${top}px` });
}
