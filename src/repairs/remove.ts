// Repairs Prototype's `remove()`, which throws for an element that has no parent.

export function removeWorks(): boolean {
  try {
    document.createElement('div').remove();
    return true;
  } catch {
    return false;
  }
}

export function repairRemove(): void {
  const { remove } = HTMLElement.prototype;
  HTMLElement.prototype.remove = function (): unknown {
    // Prototype's returns the element.
    return this.parentNode ? remove.call(this) : this;
  };
}
