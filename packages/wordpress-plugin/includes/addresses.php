<?php
/** Where the site has another address than WordPress: visitors are led to the site, and editors stay with WordPress. */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

function origin_of( string $url ): string {
	return strtolower( preg_replace( '#^\w+://([^/]+).*#', '$1', $url ) );
}

function has_two_addresses(): bool {
	return server_url() && ! is_embedded() && origin_of( server_url() ) !== origin_of( get_option( 'siteurl' ) );
}

/** Whether the Site Address names another host than WordPress's own. */
function is_home_elsewhere(): bool {
	return has_two_addresses() && origin_of( get_option( 'home' ) ) !== origin_of( get_option( 'siteurl' ) );
}

/** Puts the site's address into each link to a page or to the sign-in form. Links to wp-admin and to files stay. */
function to_site( $text ) {
	if ( ! is_string( $text ) || ! has_two_addresses() ) {
		return $text;
	}
	$root = fn( $name ) => 'https?://' . preg_quote( preg_replace( '#^\w+://#', '', untrailingslashit( get_option( $name ) ) ), '~' );
	$text = preg_replace_callback( "~{$root( 'siteurl' )}(?=/wp-login\.php(?![^\s\"'<>]*(recovery_mode|wp-admin)))~i", fn() => server_url(), $text );
	return preg_replace_callback(
		"~{$root( 'home' )}(?![\w:-]|\.\w)([^\s\"'<>]*)~i",
		fn( $link ) => preg_match( '~^[^?#]*(/wp-(admin|content|includes|json)\b|\.(php|jpe?g|png|gif|webp|svg|pdf|zip)\b)~i', preg_replace( '#^/index\.php#', '', $link[1] ) ) ? $link[0] : server_url() . $link[1],
		$text
	);
}

/** A link with a query, at the address where the editor is signed in. */
function at_wordpress( string $link ): string {
	return is_home_elsewhere() ? site_url( '/index.php?' . wp_parse_url( $link, PHP_URL_QUERY ) ) : $link;
}

function with_site_links( array $mail ): array {
	return array( 'message' => to_site( $mail['message'] ) ) + $mail;
}

/** The block editor's "View" link. */
function with_site_link( $response, $post, \WP_REST_Request $request ) {
	if ( 'edit' === $request['context'] && ! is_own_request() && isset( $response->data['link'] ) && is_post_publicly_viewable( $post ) ) {
		$response->data['link'] = to_site( $response->data['link'] );
	}
	return $response;
}

function with_site_view( array $actions, \WP_Post $post ): array {
	return isset( $actions['view'] ) && is_post_publicly_viewable( $post ) ? array_merge( $actions, array( 'view' => to_site( $actions['view'] ) ) ) : $actions;
}

function lead_admin_bar_to_site( \WP_Admin_Bar $bar ): void {
	foreach ( is_admin() ? array_filter( array_map( array( $bar, 'get_node' ), array( 'site-name', 'view-site', 'view', 'archive' ) ) ) : array() as $node ) {
		$bar->add_node( array( 'id' => $node->id, 'href' => to_site( $node->href ) ) );
	}
}

/** The dashboard calls the REST API with its cookies, which count only at WordPress's own address. */
function rest_url_at_wordpress( string $url, string $path ): string {
	return is_home_elsewhere() && ! is_own_request() ? site_url( '/index.php?rest_route=/' . strtr( ltrim( $path, '/' ), '?', '&' ) ) : $url;
}

/** WordPress redirects a request for another host than its Site Address, and some hosts put their own name on every request. */
function name_home_as_host(): void {
	if ( is_own_request() && is_home_elsewhere() ) {
		$_SERVER['HTTP_HOST'] = origin_of( get_option( 'home' ) );
		if ( 0 === stripos( get_option( 'home' ), 'https:' ) ) {
			$_SERVER['HTTPS'] = 'on';
		}
	}
}

/** Whether the site sends visitors back here for a path, so that a redirect would go round in circles. */
function stays_here( string $path ): bool {
	$site = described_site();
	$has  = fn( $left ) => 0 === strpos( $left, 'RegExp:' ) ? preg_match( '~' . str_replace( '~', '\~', substr( $left, 7 ) ) . '~', $path ) : 0 === stripos( trailingslashit( $path ), trailingslashit( rtrim( $left, '*' ) ) );
	return $site && ( array_filter( $site['wordpressPaths'], $has ) || ( ! $site['forwards'] && function_exists( 'is_checkout' ) && is_checkout() ) );
}

/** Keeps WordPress's own front end out of search engines, or sends its visitors on. */
function hide_second_copy(): void {
	if ( ! has_two_addresses() || is_own_request() ) {
		return;
	}
	$link = wp_unslash( $_SERVER['REQUEST_URI'] );
	$link = '/' . ltrim( 0 === strpos( $link, home_path() . '/' ) ? substr( $link, strlen( home_path() ) ) : $link, '/\\' );
	if ( stays_here( strtok( $link, '?' ) ) ) {
		return;
	}
	// A page cache would give the header or the redirect to the Frontis server too.
	defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );
	nocache_headers();
	header( 'X-Robots-Tag: noindex' );
	// Editors such as the Customizer and page builders show the front end, and mark it with a parameter.
	$is_editing = is_user_logged_in() && $_GET;
	$is_read    = in_array( $_SERVER['REQUEST_METHOD'], array( 'GET', 'HEAD' ), true );
	if ( filter_var( setting( 'redirect', 'FRONTITY_REDIRECT' ), FILTER_VALIDATE_BOOLEAN ) && $is_read && ! $is_editing && described_site() ) {
		wp_redirect( server_url() . $link, 301, 'Frontis' );
		exit;
	}
}

name_home_as_host();
add_action( 'template_redirect', __NAMESPACE__ . '\hide_second_copy', -1 );
add_filter( 'wp_mail', __NAMESPACE__ . '\with_site_links', PHP_INT_MAX );
add_filter( 'rest_url', __NAMESPACE__ . '\rest_url_at_wordpress', 10, 2 );
add_filter( 'preview_post_link', fn( $link, $post ) => at_wordpress( is_home_elsewhere() ? add_query_arg( 'page' === $post->post_type ? 'page_id' : 'p', $post->ID, $link ) : $link ), 10, 2 );
add_filter( 'post_row_actions', __NAMESPACE__ . '\with_site_view', 10, 2 );
add_filter( 'page_row_actions', __NAMESPACE__ . '\with_site_view', 10, 2 );
add_filter( 'get_sample_permalink_html', fn( $html, $id ) => is_post_publicly_viewable( $id ) ? to_site( $html ) : $html, 10, 2 );
add_filter( 'post_updated_messages', fn( $all ) => is_post_publicly_viewable() ? map_deep( $all, __NAMESPACE__ . '\to_site' ) : $all, PHP_INT_MAX );
add_action( 'admin_bar_menu', __NAMESPACE__ . '\lead_admin_bar_to_site', PHP_INT_MAX );
add_action( 'rest_api_init', fn() => array_map( fn( $type ) => add_filter( "rest_prepare_$type", __NAMESPACE__ . '\with_site_link', 10, 3 ), get_post_types( array( 'public' => true ) ) ) );
// A payment provider sends the buyer back to these, and the buyer's cookies are on the site.
foreach ( array( 'return_url', 'checkout_url', 'checkout_payment_url', 'checkout_order_received_url', 'cancel_order_url_raw' ) as $frontis_link ) {
	add_filter( "woocommerce_get_$frontis_link", fn( $link ) => is_own_request() && isset( $_SERVER['HTTP_X_FRONTIS_VISITOR'] ) && ! is_viewing() ? to_site( $link ) : $link );
}
