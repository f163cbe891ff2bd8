import tailwind from "@tailwindcss/vite";

export default { vite: { plugins: [tailwind()] } };
