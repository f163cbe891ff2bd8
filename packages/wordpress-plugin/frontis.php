<?php
/**
 * Plugin Name:       Frontis
 * Description:       Previews, share links, instant purges, menus and embedded mode for a site that Frontis serves.
 * Version:           0.1.0
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       frontis
 */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;

require_once __DIR__ . '/includes/settings.php';
require_once __DIR__ . '/includes/settings-page.php';
require_once __DIR__ . '/includes/tokens.php';
require_once __DIR__ . '/includes/grants.php';
require_once __DIR__ . '/includes/previews.php';
require_once __DIR__ . '/includes/share-links.php';
require_once __DIR__ . '/includes/changes.php';
require_once __DIR__ . '/includes/plugin-changes.php';
require_once __DIR__ . '/includes/purges.php';
require_once __DIR__ . '/includes/menus.php';
require_once __DIR__ . '/includes/blocks.php';
require_once __DIR__ . '/includes/pages.php';
require_once __DIR__ . '/includes/site.php';
require_once __DIR__ . '/includes/fields.php';
require_once __DIR__ . '/includes/visitors.php';
require_once __DIR__ . '/includes/sign-in.php';
require_once __DIR__ . '/includes/forwarding.php';
require_once __DIR__ . '/includes/embedded.php';
require_once __DIR__ . '/includes/addresses.php';
require_once __DIR__ . '/includes/connection.php';
require_once __DIR__ . '/includes/editor.php';
