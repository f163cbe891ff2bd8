<?php
/** Embedded mode: WordPress keeps the domain, and shows the Frontis server's pages in place of its theme. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

const RETURNED_HEADERS = array( 'access-control-allow-credentials', 'access-control-allow-headers', 'access-control-allow-methods', 'access-control-allow-origin', 'content-security-policy', 'cache-tag', 'surrogate-key', 'age', 'allow', 'cache-control', 'cdn-cache-control', 'content-type', 'etag', 'location', 'referrer-policy', 'retry-after', 'server-timing', 'set-cookie', 'vary', 'x-content-type-options', 'x-request-id', 'x-robots-tag' );

add_action( 'plugins_loaded', __NAMESPACE__ . '\keep_own_requests_out_of_caches' );
add_action( 'wp_loaded', __NAMESPACE__ . '\serve_services' );
add_action( 'template_redirect', __NAMESPACE__ . '\serve_page', 1 );

function home_path(): string {
	return untrailingslashit( (string) wp_parse_url( home_url(), PHP_URL_PATH ) );
}

function should_embed(): bool {
	return is_embedded() && ! is_own_request() && wp_using_themes();
}

/** They get the theme's page, which a page cache must not then give to visitors. */
function keep_own_requests_out_of_caches(): void {
	if ( is_embedded() && is_own_request() ) {
		defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );
		header( 'Cache-Control: private, no-store' );
	}
}

/** The assets and /graphql need no query of WordPress's. */
function serve_services(): void {
	$link = wp_unslash( $_SERVER['REQUEST_URI'] ?? '' );
	if ( should_embed() && preg_match( '#^' . preg_quote( home_path(), '#' ) . '/(static/.+\.|_frontis/|graphql([/?]|$))#', $link ) ) {
		serve_from_server( $link );
		wp_die( esc_html__( 'The Frontis server does not answer.', 'frontis' ), 'Frontis', array( 'response' => 502 ) );
	}
}

function serve_page(): void {
	$is_document = is_feed() || is_robots() || is_favicon() || is_trackback() || is_embed() || get_query_var( 'sitemap' ) || get_query_var( 'sitemap-stylesheet' );
	// Any other POST is for a plugin of WordPress's.
	$is_ours = in_array( $_SERVER['REQUEST_METHOD'], array( 'GET', 'HEAD' ), true ) || isset( $_POST['frontis-form'] );
	if ( should_embed() && $is_ours && ! $is_document && ! is_customize_preview() && ! is_preview() ) {
		serve_from_server( wp_unslash( $_SERVER['REQUEST_URI'] ) );
	}
}

function with_admin_bar( string $html ): string {
	ob_start();
	wp_print_styles( 'admin-bar' );
	echo '<style>@media screen{html{margin-top:32px}}@media screen and (max-width:782px){html{margin-top:46px}}</style>';
	$head = ob_get_clean();
	ob_start();
	wp_admin_bar_render();
	wp_print_scripts( 'admin-bar' );
	$body = ob_get_clean();
	$html = substr_replace( $html, $body, (int) strrpos( $html, '</body>' ), 0 );
	return substr_replace( $html, $head, (int) strpos( $html, '</head>' ), 0 );
}

/** Plugins set cookies until the last moment, so this runs just before the headers are sent. */
function keep_private_if_needed( bool $is_private ): void {
	if ( $is_private || preg_grep( '/^set-cookie:/i', headers_list() ) ) {
		array_map( 'header_remove', array( 'CDN-Cache-Control', 'Cache-Tag', 'Surrogate-Key', 'Age' ) );
		header( 'Cache-Control: private, no-store' );
	}
}

/** Answers and exits. Returns if the server is down or leaves the path to WordPress, so that the theme can answer. */
function serve_from_server( string $link ): void {
	$has_bar  = did_action( 'template_redirect' ) && is_admin_bar_showing();
	$response = forward( $link, ! $has_bar );
	$status   = (int) wp_remote_retrieve_response_code( $response );
	if ( 'POST' === $_SERVER['REQUEST_METHOD'] && ! $status ) {
		wp_die( esc_html__( 'The server gave no answer, so this may or may not have arrived. Go back to find what you wrote.', 'frontis' ), 'Frontis', array( 'response' => 502 ) );
	}
	if ( wp_remote_retrieve_header( $response, 'x-frontis-pass' ) ) {
		return;
	}
	if ( ! $status || ( $status > 501 && 'POST' !== $_SERVER['REQUEST_METHOD'] && did_action( 'template_redirect' ) ) ) {
		nocache_headers();
		return;
	}

	// WordPress forbids caching every 404 of its own, and the server may well have a page there.
	$is_private = ( defined( 'DONOTCACHEPAGE' ) && DONOTCACHEPAGE ) || ( ! ( did_action( 'wp' ) && is_404() ) && preg_grep( '/^cache-control:.*(private|no-store|no-cache)/i', headers_list() ) );
	header_register_callback( fn() => keep_private_if_needed( $is_private ) );
	status_header( $status );
	foreach ( array( 'Cache-Control', 'Expires', 'Last-Modified', 'Link', 'X-Pingback' ) as $name ) {
		header_remove( $name );
	}
	foreach ( RETURNED_HEADERS as $name ) {
		foreach ( (array) wp_remote_retrieve_header( $response, $name ) as $value ) {
			'' === $value || header( "$name: $value", 'set-cookie' !== $name, $status );
		}
	}
	$body = wp_remote_retrieve_body( $response );
	if ( $has_bar && false !== strpos( $body, '</body>' ) ) {
		isset( $GLOBALS['wp_admin_bar'] ) || _wp_admin_bar_init();
		$body = with_admin_bar( $body );
		array_map( 'header_remove', array( 'ETag', 'CDN-Cache-Control', 'Age' ) );
		header( 'Cache-Control: private, no-store' );
	}
	echo $body;
	exit;
}
