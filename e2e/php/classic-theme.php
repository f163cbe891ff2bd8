<!doctype html>
<html <?php language_attributes(); ?>>
<head><?php wp_head(); ?></head>
<body <?php body_class(); ?>>
<header><?php wp_nav_menu( array( 'theme_location' => 'primary', 'menu_id' => 'primary-menu', 'fallback_cb' => false ) ); ?></header>
<main>
<?php while ( have_posts() ) : the_post(); ?>
	<article <?php post_class(); ?>>
		<h1><a href="<?php the_permalink(); ?>"><?php the_title(); ?></a></h1>
		<div class="text"><?php is_singular() ? the_content() : the_excerpt(); ?></div>
	</article>
<?php endwhile; ?>
<?php is_singular() ? comment_form() : next_posts_link(); ?>
</main>
<footer><?php wp_nav_menu( array( 'theme_location' => 'footer', 'fallback_cb' => false ) ); ?></footer>
<?php wp_footer(); ?>
</body>
</html>
