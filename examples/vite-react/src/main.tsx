import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { SearchForm } from "./SearchForm.tsx";
import "./style.css";

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <main>
      <h1>Find a book</h1>
      <p className="lead">Every filter is optional. Only the ones you fill in reach the request.</p>
      <SearchForm />
    </main>
  </StrictMode>,
);
