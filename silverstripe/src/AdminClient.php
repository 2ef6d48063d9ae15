<?php

namespace CmsElements\Silverstripe;

use InvalidArgumentException;
use SilverStripe\Admin\LeftAndMain;
use SilverStripe\Control\HTTPRequest;
use SilverStripe\Control\Middleware\HTTPMiddleware;
use SilverStripe\Core\Config\Configurable;
use SilverStripe\Core\Manifest\ModuleResourceLoader;
use SilverStripe\Security\Security;

/**
 * Chooses the client for each whole page of the admin. It works on the finished page, since fields add their
 * scripts while they render, and only the page shows whether it has a field that needs the stock client.
 */
class AdminClient implements HTTPMiddleware
{
    use Configurable;

    /** `replace`, `beside` or `off`. */
    private static string $mode = 'replace';

    /** Whether `replace` brings jQuery, jQuery UI and entwine, for the scripts of other modules. */
    private static bool $supply_jquery = true;

    /** Parts of the addresses of scripts and styles that work only with the stock client. */
    private static array $stock_files = [
        '/silverstripe/admin/',
        '/silverstripe/asset-admin/',
        '/silverstripe/campaign-admin/',
        '/silverstripe/cms/',
        '/silverstripe/htmleditor-tinymce/',
        '/silverstripe/linkfield/',
        '/silverstripe/session-manager/',
        '/silverstripe/tagfield/',
        '/silverstripe/versioned-admin/',
        '/dnadesign/silverstripe-elemental/',
        '/_tinymce/',
    ];

    /** A page on which an element has one of these classes keeps the stock client. */
    private static array $stock_classes = [
        'AssetAdmin',
        'CampaignAdmin',
        'SudoModePasswordField',
        'element-editor__container',
        'entwine-linkfield',
        'history-viewer__container',
    ];

    private const TAGS = '~<script\b[^>]*\bsrc="([^"]*)"[^>]*>\s*</script>|<link\b[^>]*\bhref="([^"]*)"[^>]*>~';

    public function process(HTTPRequest $request, callable $delegate)
    {
        $response = $delegate($request);
        $mode = static::config()->get('mode');
        if ($mode === 'off' || $request->isAjax() || !$response?->getHeader('X-Controller')) {
            return $response;
        }
        $page = (string) $response->getBody();
        if (!self::hasClass($page, ['cms-container'])) {
            return $response;
        }
        $needsStock = $request->getVar('stock-client') !== null
            || self::hasClass($page, static::config()->get('stock_classes'));

        return $response->setBody(match ($mode) {
            'beside' => self::withKit($page, []),
            'replace' => $needsStock ? self::withKit($page, ['fall-back' => '']) : self::inPlaceOfStock($page),
            default => throw new InvalidArgumentException(
                static::class . ".mode is \"$mode\". It must be replace, beside or off."
            ),
        });
    }

    private static function inPlaceOfStock(string $page): string
    {
        $stockFiles = self::anyOf(static::config()->get('stock_files'));
        $page = preg_replace_callback(
            self::TAGS,
            fn (array $tag) => preg_match("~$stockFiles~", end($tag)) ? '' : $tag[0],
            $page
        );
        $libraries = ['jquery-ui.structure.min.css', 'jquery.min.js', 'jquery-ui.min.js', 'cms-entwine.js'];

        return self::withKit($page, [
            'adopt' => '',
            'fall-back' => '',
            'user' => (string) Security::getCurrentUser()?->ID,
            'skip' => $stockFiles,
            'keep-alive' => LeftAndMain::config()->get('session_keepalive_ping') ? 'true' : 'false',
        ], static::config()->get('supply_jquery') ? $libraries : []);
    }

    /** The tags go ahead of the page's own. `$settings` become the bridge's `data-` attributes. */
    private static function withKit(string $page, array $settings, array $libraries = []): string
    {
        $tags = array_map(self::tag(...), [...$libraries, 'cms-elements.css', 'cms-elements.js']);
        $tags[] = self::tag('cms-legacy-bridge.js', $settings);

        return preg_replace_callback('~<(link|script)\b|</head>~', fn ($next) => implode("\n", $tags) . $next[0], $page, 1);
    }

    private static function tag(string $file, array $settings = []): string
    {
        $url = htmlspecialchars(ModuleResourceLoader::resourceURL("cms-elements/silverstripe:client/$file"));
        $attributes = '';
        foreach ($settings as $name => $value) {
            $attributes .= sprintf(' data-%s="%s"', $name, htmlspecialchars($value));
        }

        return str_ends_with($file, '.css')
            ? "<link rel=\"stylesheet\" href=\"$url\">"
            : "<script src=\"$url\"$attributes></script>";
    }

    private static function hasClass(string $page, array $names): bool
    {
        return (bool) preg_match('~\bclass="(?:[^"]*\s)?(?:' . self::anyOf($names) . ')[\s"]~', $page);
    }

    private static function anyOf(array $texts): string
    {
        return implode('|', array_map(fn (string $text) => preg_quote($text, '~'), $texts));
    }
}
