/** The screens that a preview can imitate, in CSS pixels. `auto` fills the panel. */
export const builtInSizes: Record<
  'auto' | 'desktop' | 'tablet' | 'mobile',
  { width?: number; height?: number }
> = {
  auto: {},
  desktop: { width: 1280, height: 800 },
  tablet: { width: 768, height: 1024 },
  mobile: { width: 375, height: 667 },
};
