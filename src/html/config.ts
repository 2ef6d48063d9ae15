export type AttributeRule =
  boolean | { isRequired?: boolean; value?: string | string[]; valueType?: 'default' | 'forced' | 'valid' };

export interface ElementOptions {
  /** Gives it a no-break space if it is empty. */
  padEmpty?: boolean;
  removeIfEmpty?: boolean;
  removeIfNoAttributes?: boolean;
  /** The tag to use instead. That tag's rule then applies. */
  convertTo?: string;
  attributes?: Record<string, AttributeRule>;
}

/** By tag or pattern. `_global` has the attributes that every element may have. */
export type ElementRules = Record<string, boolean | null | ElementOptions>;

export interface HtmlConfig {
  /** In place of the default rules. */
  elementRules?: ElementRules;
  /** On top of those. */
  extraElementRules?: ElementRules;
  /** For the editor. */
  options?: Record<string, unknown>;
  /** The user groups that get this config where a field names none. */
  groups?: string[];
  /** Among the configs of a user's groups, the highest wins. */
  priority?: number;
}

/** Configs by name. `cms` is there from the start. */
export class HtmlConfigs {
  private readonly configs = new Map<string, HtmlConfig>([['cms', {}]]);

  /** Adds a config, or replaces the given keys of one. */
  define(name: string, config: HtmlConfig): void {
    this.configs.set(name, { ...this.configs.get(name), ...config });
  }

  /** The config of this name, or else that of the user's groups, or else `cms`. */
  get(name?: string | null, groups: string[] = []): HtmlConfig {
    const ofGroups = [...this.configs.values()].filter((config) =>
      config.groups?.some((group) => groups.includes(group)),
    );
    const config = name
      ? this.configs.get(name)
      : (ofGroups.sort((one, other) => (other.priority ?? 0) - (one.priority ?? 0))[0] ??
        this.configs.get('cms'));
    if (!config)
      throw new Error(
        `There is no HTML config "${name}". There are: ${[...this.configs.keys()].join(', ')}.`,
      );
    return config;
  }
}
