<!doctype html>
<html <?php language_attributes(); ?>>
<head><meta name="viewport" content="width=device-width"><?php wp_head(); ?></head>
<body <?php body_class(); ?>>
<div id="page">
	<header id="masthead" class="site-header">
		<a href="<?php echo esc_url( home_url( '/' ) ); ?>"><?php bloginfo( 'name' ); ?></a>
		<button class="toggle">Sections</button>
		<nav hidden><?php wp_list_pages( array( 'title_li' => '' ) ); ?></nav>
	</header>
	<div id="primary">
		<main id="main">
		<?php if ( is_404() ) : ?><h1>Lost</h1><?php endif; ?>
		<?php while ( have_posts() ) : the_post(); ?>
			<article <?php post_class(); ?>>
				<header><h2><a href="<?php the_permalink(); ?>"><?php the_title(); ?></a></h2></header>
				<?php do_action( 'full_before_content' ); ?>
				<div class="entry-content"><?php is_singular() ? the_content() : the_excerpt(); ?></div>
			</article>
			<?php is_singular() && comments_template(); ?>
		<?php endwhile; ?>
		</main>
	</div>
	<div id="secondary" class="widget-area"><?php the_widget( 'WP_Widget_Recent_Posts' ); ?></div>
	<footer id="colophon" class="site-footer">Open daily</footer>
</div>
<?php wp_footer(); ?>
</body>
</html>
