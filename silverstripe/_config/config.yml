---
Name: cms-elements
After:
  - requestprocessors
  - coresecurity
---
SilverStripe\Core\Injector\Injector:
  SilverStripe\Control\Director:
    properties:
      Middlewares:
        CmsElements: '%$CmsElements\Silverstripe\AdminClient'
