<?php
/**
 * Shows the Frontis server a page that the front end will not: a preview, any page where the front end is switched off, or
 * what plugins' rules make of a link. The request comes to a REST address, and is turned into a visitor's for that link.
 */

namespace Frontis;

defined( 'ABSPATH' ) || exit;

/** Only these reach `$_GET`. A plugin's rule still sees the whole link, and no plugin is asked to act. */
const READ_VARIABLES = '/^(p|page_id|attachment(_id)?|(page)?name|cat|category_name|tag(_id)?|taxonomy|term|post_(format|type)|author(_name)?|m|w|year|monthnum|day|s|order(by)?|paged?|lang|query-(\d+-)?page)$/';
/** Where plugins and themes switch the front end off. */
const GATES = array( 'parse_request', 'send_headers', 'wp', 'template_redirect' );

class Refusal extends \Exception {}

add_action( 'wp_footer', __NAMESPACE__ . '\report_main_query' );

function report_main_query(): void {
	$query = $GLOBALS['wp_the_query'];
	if ( is_own_request() && ! $query->is_singular() ) {
		$items = array_map( fn( $post ) => array( 'id' => (int) $post->ID, 'type' => $post->post_type ), array_filter( array_map( 'get_post', (array) $query->posts ) ) );
		echo '<script type="application/json" id="frontis-main-query">', wp_json_encode( array( 'items' => array_values( $items ), 'total' => (int) $query->found_posts, 'totalPages' => (int) $query->max_num_pages ), JSON_HEX_TAG ), '</script>';
	}
}

function become_request_for( string $link, bool $is_trusted ): void {
	parse_str( (string) wp_parse_url( $link, PHP_URL_QUERY ), $query );
	$_SERVER['REQUEST_URI']  = home_path() . $link;
	$_SERVER['QUERY_STRING'] = (string) wp_parse_url( $link, PHP_URL_QUERY );
	unset( $_SERVER['PATH_INFO'], $_SERVER['HTTP_AUTHORIZATION'], $_SERVER['PHP_AUTH_USER'] );
	$_GET     = $is_trusted ? $query : array_intersect_key( $query, array_flip( preg_grep( READ_VARIABLES, array_keys( $query ) ) ) );
	$_REQUEST = $_GET;
	$_COOKIE  = array();
	defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );
	header( 'Cache-Control: private, no-store' );
}

/** An `exit` cannot be caught, so a callback that has one is known by its source. */
function may_exit( $callback ): bool {
	try {
		$code = new \ReflectionFunction( \Closure::fromCallable( $callback ) );
	} catch ( \Throwable $error ) {
		return true;
	}
	$lines = $code->getFileName() ? array_slice( (array) file( $code->getFileName() ), $code->getStartLine() - 1, $code->getEndLine() - $code->getStartLine() + 1 ) : array();
	return (bool) preg_match( '/(?<![\w$>:])(exit|die)\s*[;(]/', implode( '', $lines ) );
}

/** Passes over each callback that would end the request with a redirect or a refusal, and runs the others. */
function open_gates(): void {
	$refuse = function () {
		throw new Refusal();
	};
	add_filter( 'wp_redirect', $refuse, 0 );
	add_filter( 'wp_die_handler', fn() => $refuse, PHP_INT_MAX );
	foreach ( array_intersect_key( $GLOBALS['wp_filter'], array_flip( GATES ) ) as $hook ) {
		foreach ( $hook->callbacks as $priority => $callbacks ) {
			foreach ( $callbacks as $id => list( 'function' => $callback ) ) {
				$hook->callbacks[ $priority ][ $id ]['function'] = function ( ...$arguments ) use ( $callback ) {
					try {
						may_exit( $callback ) || $callback( ...$arguments );
					} catch ( Refusal $refusal ) {
						status_header( is_404() ? 404 : 200 );
					}
				};
			}
		}
	}
	// A headless theme prints nothing, and a React theme does not want a classic theme's frame.
	add_filter( 'template_include', fn( $template ) => is_singular() && ! wp_is_block_theme() && ! isset( $_SERVER['HTTP_X_FRONTIS_IN_THEME'] ) ? dirname( PLUGIN_FILE ) . '/content-template.php' : $template, 10 );
}

/** Shows a post's newest text as if it were published, to nobody in particular. */
function show_as_published( array $grant ): void {
	$post     = $grant['post'];
	$autosave = wp_get_post_autosave( $post->ID );
	$newest   = $autosave && $autosave->post_modified_gmt >= $post->post_modified_gmt ? $autosave : $post;
	$shown    = new \WP_Post( (object) ( array( 'post_status' => 'publish', 'post_password' => '', 'post_title' => $newest->post_title, 'post_excerpt' => $newest->post_excerpt, 'post_content' => str_replace( '<!--nextpage-->', '', $newest->post_content ) ) + get_object_vars( $post ) ) );
	add_filter( 'posts_pre_query', fn( $posts, $query ) => $query->is_main_query() ? array( $shown ) : $posts, PHP_INT_MAX, 2 );
	// An autosave has the custom fields that were changed with it, ACF's among them.
	$fields = ( $newest === $post ? array() : get_post_meta( $newest->ID ) );
	$fields = isset( $grant['image'] ) ? array( '_thumbnail_id' => array( $grant['image'] ?: '' ) ) + $fields : $fields;
	add_filter( 'get_post_metadata', fn( $value, $id, $key ) => $id === $post->ID && isset( $fields[ $key ] ) ? array_map( 'maybe_unserialize', $fields[ $key ] ) : $value, 10, 3 );
	// Blocks read the title by the post's id.
	add_filter( 'the_title', fn( $title, $id = 0 ) => $id === $post->ID ? $shown->post_title : $title, 0, 2 );
	// The query would put that post in the object cache, where visitors' requests would find it.
	add_action( 'pre_get_posts', fn( $query ) => $query->is_main_query() && $query->set( 'cache_results', false ), PHP_INT_MAX );
}

function take_page_request(): void {
	$token  = wp_unslash( (string) $_SERVER['HTTP_X_FRONTIS_PAGE'] );
	$claims = verify_token( 'page', $token );
	$grant  = is_wp_error( $claims ) ? read_grant( $token ) : null;
	if ( is_wp_error( $grant ) ) {
		status_header( 401 );
		exit;
	}
	if ( $grant ) {
		$post = $grant['post'];
		become_request_for( '/?' . http_build_query( 'page' === $post->post_type ? array( 'page_id' => $post->ID ) : array( 'p' => $post->ID, 'post_type' => $post->post_type ) ), true );
		show_as_published( $grant );
		add_action( 'wp_loaded', fn() => open_restricted_text( $grant ) );
	} else {
		become_request_for( '/' . ltrim( (string) ( $claims['link'] ?? '' ), '/' ), ! empty( $claims['force'] ) );
	}
	if ( $grant || ! empty( $claims['force'] ) ) {
		add_action( 'wp_loaded', __NAMESPACE__ . '\open_gates', PHP_INT_MAX );
		return;
	}
	// Rules have had their say by now. Nothing is rendered, and no link becomes a call of the REST API.
	remove_action( 'parse_request', 'rest_api_loaded' );
	add_action( 'template_redirect', fn() => exit, PHP_INT_MAX );
}

if ( isset( $_SERVER['HTTP_X_FRONTIS_PAGE'] ) ) {
	// Before any other plugin has read the request.
	add_action( 'plugins_loaded', __NAMESPACE__ . '\take_page_request', PHP_INT_MIN );
}
