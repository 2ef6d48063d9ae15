<?php
// Runs the module on the page that comes on standard input, with stand-ins for the little that it asks of the framework.

namespace SilverStripe\Control\Middleware {
    interface HTTPMiddleware {}
}

namespace SilverStripe\Control {
    class HTTPRequest
    {
        public function isAjax() { return $GLOBALS['given']['isAjax'] ?? false; }
        public function getVar($name) { return $GLOBALS['given']['query'][$name] ?? null; }
    }
}

namespace SilverStripe\Core\Config {
    trait Configurable
    {
        public static function config()
        {
            return new class (get_class_vars(self::class)) {
                public function __construct(private array $defaults) {}
                public function get($name) { return $GLOBALS['given']['config'][$name] ?? $this->defaults[$name]; }
            };
        }
    }
}

namespace SilverStripe\Core\Manifest {
    class ModuleResourceLoader
    {
        public static function resourceURL($name) { return '/module/' . explode(':', $name)[1]; }
    }
}

namespace SilverStripe\Admin {
    class LeftAndMain
    {
        use \SilverStripe\Core\Config\Configurable;
        private static $session_keepalive_ping = true;
    }
}

namespace SilverStripe\Security {
    class Security
    {
        public static function getCurrentUser() { return (object) ['ID' => 7]; }
    }
}

namespace {
    require 'dist/silverstripe/src/AdminClient.php';

    $given = json_decode(stream_get_contents(STDIN), true);
    $response = new class ($given) {
        public function __construct(private array $given) {}
        public function getHeader($name) { return $this->given['headers'][strtolower($name)] ?? null; }
        public function getBody() { return $this->given['body']; }
        public function setBody($body) { $this->given['body'] = $body; return $this; }
    };
    $client = new CmsElements\Silverstripe\AdminClient();
    echo $client->process(new SilverStripe\Control\HTTPRequest(), fn () => $response)->getBody();
}
