/** The dialogs that are waiting for the editor. A form is not replaced meanwhile, or the answer would have nowhere to go. */
export const openQuestions = new Set<Promise<unknown>>();

export function whileAsking<Answer>(question: Promise<Answer>): Promise<Answer> {
  openQuestions.add(question);
  return question.finally(() => openQuestions.delete(question));
}
